package org.qbanodes.model.imputation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.model.term.MatrixColumn;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.ModelTerm;
import org.qbanodes.model.term.Term;

/**
 * A term by the missing-indicator method: its columns are 0 for the people who lack a value, and a
 * covariate gains one that is 1 for them.
 *
 * @param earlier the terms before it. Covariates that the same people lack share one indicator.
 */
public record MissingIndicator(ModelTerm term, List<? extends ModelTerm> earlier)
    implements ModelTerm {
  private static final String LEVEL = "(missing)";

  /** Each of these terms by that method. */
  public static List<MissingIndicator> of(List<? extends ModelTerm> terms) {
    return IntStream.range(0, terms.size())
        .mapToObj(i -> new MissingIndicator(terms.get(i), terms.subList(0, i)))
        .toList();
  }

  @Override
  public String label() {
    return term.label();
  }

  @Override
  public List<String> columns() {
    return term.columns();
  }

  @Override
  public Map<String, Object> planKeys() {
    return term.planKeys();
  }

  @Override
  public Bound bind(Dataset data, RowAccounting account) {
    Bound bound = RecordedValues.bind(term, data, account);
    IntPredicate lacks = RecordedValues.lacks(term, data);
    return (rows, before) -> {
      int[] recorded = Arrays.stream(rows).filter(lacks.negate()).toArray();
      if (recorded.length == rows.length) {
        return bound.matrix(rows, before);
      } else if (recorded.length == 0) {
        throw account.refusal(
            "The covariate '%s' is missing for everyone. Remove it.".formatted(label()));
      }
      ModelMatrix matrix = withZeros(bound.matrix(recorded, before), rows, lacks);
      if (columns().size() > 1 || hasIndicatorAlready(data, rows, lacks)) {
        return matrix;
      }
      Term last = matrix.terms().get(matrix.terms().size() - 1);
      return matrix.and(
          new Term(label(), LEVEL, last.isNumeric() ? "0" : last.reference()),
          MatrixColumn.indicator(rows.length, i -> lacks.test(rows[i])));
    };
  }

  private boolean hasIndicatorAlready(Dataset data, int[] rows, IntPredicate lacks) {
    return earlier.stream()
        .filter(other -> other.columns().size() == 1)
        .map(other -> RecordedValues.lacks(other, data))
        .anyMatch(also -> Arrays.stream(rows).allMatch(row -> also.test(row) == lacks.test(row)));
  }

  private static ModelMatrix withZeros(ModelMatrix ofRecorded, int[] rows, IntPredicate lacks) {
    ModelMatrix matrix = ModelMatrix.EMPTY;
    for (int position = 0; position < ofRecorded.terms().size(); position++) {
      double[] values = new double[rows.length];
      for (int i = 0, next = 0; i < rows.length; i++) {
        values[i] = lacks.test(rows[i]) ? 0 : ofRecorded.column(position).get(next++);
      }
      matrix = matrix.and(ofRecorded.terms().get(position), MatrixColumn.of(values));
    }
    return matrix;
  }
}
