package org.qbanodes.model.term;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;

/**
 * The product of two covariates that are in the model: each term of one times each term of the
 * other. A pair of levels that nobody has gets no term.
 */
public record Interaction(ModelTerm first, ModelTerm second) implements ModelTerm {
  static final String TIMES = " × ";

  @Override
  public String label() {
    return first.label() + TIMES + second.label();
  }

  @Override
  public String description() {
    return "the interaction " + label();
  }

  @Override
  public List<String> columns() {
    return Covariate.columns(List.of(first, second));
  }

  @Override
  public boolean categorical() {
    return first.categorical() || second.categorical();
  }

  @Override
  public Map<String, Object> planKeys() {
    return Map.of("interactions", List.of(List.of(first.label(), second.label())));
  }

  @Override
  public Bound bind(Dataset data, RowAccounting account) {
    Bound one = first.bind(data, account);
    Bound other = second.bind(data, account);
    return (rows, before) -> products(one.matrix(rows, 0), other.matrix(rows, 0), before);
  }

  private ModelMatrix products(ModelMatrix left, ModelMatrix right, int before) {
    ModelMatrix matrix = ModelMatrix.EMPTY;
    for (int i = 0; i < left.terms().size(); i++) {
      double[] x = left.values(i);
      for (int j = 0; j < right.terms().size(); j++) {
        MatrixColumn y = right.column(j);
        double[] product = new double[x.length];
        // Adding 0 turns -0 into 0.
        Arrays.setAll(product, row -> x[row] * y.get(row) + 0.0);
        if (Arrays.stream(product).anyMatch(value -> value != 0)) {
          String level =
              Stream.of(left.terms().get(i).level(), right.terms().get(j).level())
                  .filter(own -> !own.isEmpty())
                  .collect(Collectors.joining(TIMES));
          matrix = matrix.and(new Term(label(), level, ""), MatrixColumn.of(product));
          Covariates.requireRoom(
              before + matrix.terms().size(), "Remove " + description() + ", or merge levels.");
        }
      }
    }
    return matrix;
  }
}
