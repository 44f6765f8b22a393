package org.qbanodes.model.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.Account;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.Factor;

/** Reads the covariates, and codes them as the columns of a model matrix. */
public final class Covariates {
  public static final int MAX_TERMS = 200;

  private final List<Covariate> covariates;
  private final Account account;
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, Factor> factors = new HashMap<>();

  /** Rows that lack a covariate are left out in the account. */
  public Covariates(Dataset data, List<Covariate> covariates, Account account) {
    this.covariates = covariates;
    this.account = account;
    for (Covariate covariate : covariates) {
      String column = covariate.column();
      if (covariate.categorical() || data.isText(column)) {
        factors.put(column, account.complete(List.of(column)));
        continue;
      }
      try {
        numbers.put(column, account.complete(column, data.numbersOrDays(column)));
      } catch (InputException e) {
        throw data.hasText(column)
            ? new InputException(
                e.getMessage() + " If its values are categories, mark it as categorical.", e)
            : e;
      }
    }
    int[] rows = IntStream.range(0, data.size()).filter(account::isInUse).toArray();
    for (Covariate covariate : covariates) {
      String column = covariate.column();
      double[] values = numbers.get(column);
      Factor factor = factors.get(column);
      if (values != null && !data.hasDates(column)) {
        CovariateChecks.ofNumbers(column, pick(values, rows)).ifPresent(account::warn);
      } else if (factor != null && !covariate.categorical() && factor.size() <= MAX_TERMS + 1) {
        List<String> levels = IntStream.range(0, factor.size()).mapToObj(factor::label).toList();
        CovariateChecks.ofText(column, levels, rows.length).ifPresent(account::warn);
      }
    }
  }

  /** The matrix of these rows. A level that none of them has gets no term. */
  public ModelMatrix matrix(int[] rows) {
    List<Term> terms = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Covariate covariate : covariates) {
      double[] values = numbers.get(covariate.column());
      Factor factor = factors.get(covariate.column());
      if (values != null) {
        requireRoom(terms.size() + 1, "Remove some covariates.");
        terms.add(new Term(covariate.column(), "", ""));
        columns.add(pick(values, rows));
      } else if (factor != null) {
        addLevels(covariate, factor, rows, terms, columns);
      }
    }
    return new ModelMatrix(terms, columns.toArray(double[][]::new));
  }

  /** The offset of every row, 0 if there is no such column. Rows that lack it are left out. */
  public static double[] offset(Dataset data, @Nullable String column, Account account) {
    return column == null
        ? new double[data.size()]
        : account.complete(column, data.numbers(column));
  }

  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  private void addLevels(
      Covariate covariate, Factor factor, int[] rows, List<Term> terms, List<double[]> columns) {
    String column = covariate.column();
    MergedLevels merged = new MergedLevels(covariate, factor);
    int[] codes = Arrays.stream(factor.codes(rows)).map(merged::code).toArray();
    boolean[] present = new boolean[factor.size()];
    for (int code : codes) {
      present[code] = true;
    }
    List<Integer> levels = new ArrayList<>();
    for (int code = 0; code < present.length; code++) {
      if (present[code]) {
        levels.add(code);
      }
    }
    requireRoom(
        terms.size() + levels.size() - 1,
        "'%s' has %s levels, such as '%s'. If it holds numbers, convert it; if not, merge levels. If they are matched sets, use conditional logistic regression."
            .formatted(column, levels.size(), factor.label(levels.get(0))));
    levels.sort(factor.order());
    String chosen = covariate.reference();
    int reference =
        chosen == null
            ? levels.get(0)
            : merged.find("The reference level of '" + column + "'", chosen);
    if (!present[reference]) {
      throw account.refusal(
          "No row in use has the reference level '%s' of '%s'. Choose another."
              .formatted(chosen, column));
    }
    if (levels.size() == 1) {
      throw account.refusal(
          "The covariate '%s' does not vary: it is '%s' in every row in use. Remove it."
              .formatted(column, merged.label(reference)));
    }
    for (int level : levels) {
      if (level != reference) {
        terms.add(new Term(column, merged.label(level), merged.label(reference)));
        double[] indicator = new double[codes.length];
        Arrays.setAll(indicator, i -> codes[i] == level ? 1 : 0);
        columns.add(indicator);
      }
    }
  }

  private static void requireRoom(int terms, String advice) {
    if (terms > MAX_TERMS) {
      throw new InputException("A model can have at most " + MAX_TERMS + " terms. " + advice);
    }
  }
}
