package org.qbanodes.simulation.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.bias.parameter.Correlation;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.result.Progress;

/**
 * Draws the random parameters. Each distribution is driven by a normal score, so a Gaussian copula
 * only has to mix the scores. It is immutable, and serves every thread.
 */
public final class ParameterSampler implements ParameterDraws {
  private final int[] positions;
  private final QuantileTable[] tables;
  private final Copula[] copulas;
  private final Rows[] supplied;

  /** How many distributions take their random numbers before the user's own draws do. */
  private final int beforeSupplied;

  /** Correlated variables, and the factor of their correlation matrix. */
  private record Copula(int[] positions, double[][] factor) {}

  /** One step's columns of the user's own draws. */
  private record Rows(int[] positions, double[][] columns) {}

  public ParameterSampler(ParameterSpace space, Progress progress) {
    List<Variable> variables = space.variables();
    positions =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).parameter() instanceof Distribution)
            .toArray();
    tables = new QuantileTable[positions.length];
    for (int i = 0; i < positions.length; i++) {
      progress.report(0);
      Variable variable = variables.get(positions[i]);
      tables[i] = QuantileTable.of((Distribution) variable.parameter(), variable.range());
    }
    List<Copula> joined = new ArrayList<>();
    List<Rows> rows = new ArrayList<>();
    for (int number = 1; number <= space.steps(); number++) {
      List<Correlation> pairs = space.correlations(number);
      List<Integer> correlated = new ArrayList<>();
      List<Integer> own = new ArrayList<>();
      List<double[]> columns = new ArrayList<>();
      for (int i = 0; i < variables.size(); i++) {
        Variable variable = variables.get(i);
        if (variable.step() == number && variable.parameter() instanceof Parameter.Draws draws) {
          own.add(i);
          columns.add(draws.values().stream().mapToDouble(Double::doubleValue).toArray());
        } else if (variable.step() == number && isCorrelated(pairs, variable.key())) {
          correlated.add(i);
        }
      }
      if (!correlated.isEmpty()) {
        List<String> keys = correlated.stream().map(i -> variables.get(i).key()).toList();
        joined.add(new Copula(ints(correlated), Correlation.factor(keys, pairs)));
      }
      if (!own.isEmpty()) {
        rows.add(new Rows(ints(own), columns.toArray(new double[0][])));
      }
    }
    copulas = joined.toArray(new Copula[0]);
    supplied = rows.toArray(new Rows[0]);
    // Saved seeds fix the order: a chain's distributions all come first, and others in their turn.
    beforeSupplied =
        space.hasChain() || rows.isEmpty()
            ? positions.length
            : (int) Arrays.stream(positions).filter(at -> at < rows.get(0).positions()[0]).count();
  }

  private static boolean isCorrelated(List<Correlation> pairs, String key) {
    return pairs.stream().anyMatch(pair -> pair.first().equals(key) || pair.second().equals(key));
  }

  private static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The parameters have a stream of their own, so they are the same with every method. */
  @Override
  public void fill(long seed, int batch, long first, double[][] columns, int size) {
    draw(new Randomness(seed, 2L * batch), columns, size);
  }

  /** Fills the random parameters' columns, one at a time, which keeps each loop tight. */
  void draw(Randomness random, double[][] columns, int size) {
    for (int i = 0; i < beforeSupplied; i++) {
      random.normals(columns[positions[i]], size);
    }
    for (Rows rows : supplied) {
      for (int iteration = 0; iteration < size; iteration++) {
        int row = random.index(rows.columns()[0].length);
        for (int i = 0; i < rows.positions().length; i++) {
          columns[rows.positions()[i]][iteration] = rows.columns()[i][row];
        }
      }
    }
    for (int i = beforeSupplied; i < positions.length; i++) {
      random.normals(columns[positions[i]], size);
    }
    for (Copula copula : copulas) {
      int[] members = copula.positions();
      for (int i = members.length - 1; i > 0; i--) {
        for (int j = i; j >= 0; j--) {
          mix(
              columns[members[i]],
              j == i ? 0 : 1,
              columns[members[j]],
              copula.factor()[i][j],
              size);
        }
      }
    }
    for (int i = 0; i < positions.length; i++) {
      tables[i].transform(columns[positions[i]], size);
    }
  }

  private static void mix(double[] into, double kept, double[] from, double weight, int size) {
    for (int i = 0; i < size; i++) {
      into[i] = kept * into[i] + weight * from[i];
    }
  }
}
