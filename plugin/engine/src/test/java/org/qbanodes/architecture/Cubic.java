package org.qbanodes.architecture;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.model.term.MatrixColumn;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.ModelTerm;
import org.qbanodes.model.term.Term;
import org.qbanodes.model.term.TermKey;

/** A toy term: a covariate with its square and its cube. */
record Cubic(String label) implements ModelTerm {
  static final TermKey KEY =
      new TermKey(
          "cubic",
          (names, terms) ->
              names
                  .texts()
                  .forEach(
                      name -> TermKey.change(terms, name, names, own -> new Cubic(own.column()))));

  @Override
  public List<String> columns() {
    return List.of(label);
  }

  @Override
  public Map<String, Object> planKeys() {
    return Map.of(KEY.key(), columns());
  }

  @Override
  public Bound bind(Dataset data, RowAccounting account) {
    double[] values = account.complete(label, data.numbers(label));
    return (rows, before) ->
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                power ->
                    ModelMatrix.of(
                        new Term(label, "power " + power, ""),
                        MatrixColumn.of(
                            Arrays.stream(rows)
                                .mapToDouble(row -> Math.pow(values[row], power))
                                .toArray())))
            .reduce(ModelMatrix.EMPTY, ModelMatrix::and);
  }
}
