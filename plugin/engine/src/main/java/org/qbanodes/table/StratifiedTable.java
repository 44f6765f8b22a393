package org.qbanodes.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qbanodes.common.Checks;
import org.qbanodes.common.InputException;

/** One or more uniquely named two-by-two tables of one design, with no negative cell. */
public record StratifiedTable(Design design, List<Stratum> strata, Labels labels) {
  /** The most strata that observed data may have. */
  public static final int MAX_STRATA = 200_000;

  /** The largest cell; products of four such cells are still far from overflow. */
  private static final double MAX_CELL = 1e50;

  public StratifiedTable {
    strata = List.copyOf(strata);
    if (strata.isEmpty()) {
      throw new InputException("The table has no strata. Give at least one row of counts.");
    }
    Set<String> names = new HashSet<>();
    for (Stratum stratum : strata) {
      if (!names.add(stratum.name())) {
        throw new InputException(
            "Two strata are named '" + stratum.name() + "'. Rename one, or add them together.");
      }
      if (stratum.levels().size() != labels.covariates().size()) {
        throw new InputException(
            "Stratum '"
                + stratum.name()
                + "' has the levels "
                + stratum.levels()
                + ", but needs one for each of the covariates "
                + labels.covariates()
                + ".");
      }
      try {
        check(design, stratum);
      } catch (InputException e) {
        throw strata.size() == 1 ? e : e.in("Stratum '" + stratum.name() + "'");
      }
    }
  }

  public static StratifiedTable of(Design design, Stratum... strata) {
    return new StratifiedTable(design, List.of(strata), Labels.DEFAULT);
  }

  private static void check(Design design, Stratum stratum) {
    List<String> names = design.cellNames();
    for (int i = 0; i < 4; i++) {
      double cell = Checks.nonNegative(names.get(i), stratum.cell(i));
      Checks.require(cell <= MAX_CELL, names.get(i), cell, "at most 1e50");
    }
    for (int arm = 0; arm < 2 && design == Design.PERSON_TIME; arm++) {
      double time = stratum.cell(2 + arm);
      Checks.require(
          time > 0 || stratum.cell(arm) == 0,
          names.get(2 + arm),
          time,
          "above 0 where there are cases");
    }
  }

  /** All strata added together. */
  public Stratum crude() {
    double[] sum = new double[4];
    for (Stratum stratum : strata) {
      for (int i = 0; i < 4; i++) {
        sum[i] += stratum.cell(i);
      }
    }
    return new Stratum(Stratum.ALL, sum[0], sum[1], sum[2], sum[3]);
  }

  /** A new array of the cells, four to a stratum, in the order of {@link Design#cellNames()}. */
  public double[] cells() {
    double[] cells = new double[4 * strata.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = strata.get(i / 4).cell(i % 4);
    }
    return cells;
  }

  public List<String> names() {
    return strata.stream().map(Stratum::name).toList();
  }
}
