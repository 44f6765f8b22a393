package org.qbanodes.model.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Progress;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.Term;

/**
 * Solves a model of the outcome without the levels whose corrected number of cases is 0 or less.
 * Such a level's coefficient is minus infinity, so the whole equation has no root, and its people
 * say nothing about the exposure. A covariate with just two values has two levels.
 */
final class LevelsWithoutCases implements Solver {
  private final ModelData people;
  private final Function<ModelData, Solver> solvers;
  private final Solver whole;

  /** The last smaller model, which neighbouring values mostly need again. */
  private List<Level> lastLevels = List.of();

  private Solver last;

  /**
   * The people whose columns all have one value.
   *
   * @param covariate the positions of all its covariate's columns
   * @param columns one of those, or all for a reference level
   */
  record Level(String name, List<Integer> covariate, List<Integer> columns, double value) {}

  LevelsWithoutCases(ModelData people, Solver whole, Function<ModelData, Solver> solvers) {
    this.people = people;
    this.whole = whole;
    this.solvers = solvers;
    last = whole;
  }

  @Override
  public FittedModel observed(PersonWeights recorded, double confidence, Progress progress) {
    return whole.observed(recorded, confidence, progress);
  }

  @Override
  public Solution solve(PersonWeights weights, @Nullable Root start) {
    Solution solution =
        whole.solve(weights, start == null || !start.leftOut().isEmpty() ? null : start);
    List<Level> levels = solution instanceof Root ? List.of() : caseless(weights);
    return !levels.isEmpty() && without(levels).solve(weights, null) instanceof Root root
        ? root.without(levels)
        : solution;
  }

  @Override
  public FittedModel describe(PersonWeights weights, Root root, double confidence) {
    return (root.leftOut().isEmpty() ? whole : without(root.leftOut()))
        .describe(weights, root, confidence);
  }

  @Override
  public List<Risks> curve(PersonWeights weights, Root root, double[] times) {
    return (root.leftOut().isEmpty() ? whole : without(root.leftOut())).curve(weights, root, times);
  }

  /** None if that would be everyone. Leaving out one level may leave another without cases. */
  private List<Level> caseless(PersonWeights weights) {
    double[] cases = new double[people.size()];
    Arrays.setAll(
        cases,
        row ->
            (weights.exposedCases(row) + weights.unexposedCases(row))
                * factor(people.counts(), row)
                * factor(people.weights(), row));
    if (!(Products.sum(cases) > 0)) {
      return List.of();
    }
    List<Level> open = levels();
    List<Level> found = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      int[] rows = rows(open.get(i)).toArray();
      if (IntStream.of(rows).mapToDouble(row -> cases[row]).sum()
          <= 1e-10 * IntStream.of(rows).mapToDouble(row -> Math.abs(cases[row])).sum()) {
        IntStream.of(rows).forEach(row -> cases[row] = 0);
        found.add(open.remove(i));
        i = -1;
      }
    }
    return Products.sum(cases) > 0 ? found : List.of();
  }

  private static double factor(double @Nullable [] values, int row) {
    return values == null ? 1 : values[row];
  }

  private IntStream rows(Level level) {
    ModelMatrix matrix = people.covariates();
    return IntStream.range(0, people.size())
        .filter(
            row ->
                level.columns().stream()
                    .allMatch(column -> matrix.column(column).get(row) == level.value()));
  }

  private List<Level> levels() {
    List<Term> terms = people.covariates().terms();
    List<Level> levels = new ArrayList<>();
    for (int column = 0; column < terms.size(); column++) {
      Term term = terms.get(column);
      List<Integer> own = List.of(column);
      if (term.isNumeric()) {
        double[] values =
            Arrays.stream(people.covariates().values(column))
                .distinct()
                .limit(3)
                .sorted()
                .toArray();
        for (int i = 0; values.length == 2 && i < 2; i++) {
          levels.add(
              new Level(term.name() + " = " + Numbers.exact(values[i]), own, own, values[i]));
        }
        continue;
      }
      List<Integer> all =
          IntStream.range(0, terms.size())
              .filter(other -> terms.get(other).covariate().equals(term.covariate()))
              .boxed()
              .toList();
      if (all.get(0) == column) {
        levels.add(new Level(term.covariate() + " = " + term.reference(), all, all, 0));
      }
      levels.add(new Level(term.covariate() + " = " + term.level(), all, own, 1));
    }
    return levels;
  }

  /**
   * The levels' people keep their rows with a weight of 0. The first level left replaces a
   * reference.
   */
  private Solver without(List<Level> levels) {
    if (levels.equals(lastLevels)) {
      return last;
    }
    double[] weights = new double[people.size()];
    Arrays.setAll(weights, row -> factor(people.weights(), row));
    levels.forEach(level -> rows(level).forEach(row -> weights[row] = 0));
    Term[] terms = people.covariates().terms().toArray(Term[]::new);
    BitSet dropped = new BitSet();
    List<Level> references = new ArrayList<>();
    for (Level level : levels) {
      if (level.value() == 0 && !terms[level.columns().get(0)].isNumeric()) {
        references.add(level);
      } else {
        dropped.set(level.columns().get(0));
      }
    }
    for (Level level : references) {
      List<Integer> left =
          level.covariate().stream().filter(column -> !dropped.get(column)).toList();
      for (int column : left) {
        terms[column] =
            new Term(terms[column].covariate(), terms[column].level(), terms[left.get(0)].level());
        dropped.set(left.get(0));
      }
    }
    ModelMatrix matrix = ModelMatrix.EMPTY;
    for (int column = dropped.nextClearBit(0);
        column < terms.length;
        column = dropped.nextClearBit(column + 1)) {
      matrix = matrix.and(terms[column], people.covariates().column(column));
    }
    last = solvers.apply(people.withCovariates(matrix).withWeights(weights));
    lastLevels = levels;
    return last;
  }
}
