package org.qbanodes.tabulation;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.common.Checks;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Notice;
import org.qbanodes.table.Design;
import org.qbanodes.table.Labels;
import org.qbanodes.table.LeftOut;
import org.qbanodes.table.Observed;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.tabulation.Classifier.Side;

/**
 * Counts rows into a stratified table, in one pass and in memory that grows only with the strata.
 *
 * <p>The result does not depend on the order of the rows, nor on whether people come one to a row
 * or counted. So a row with a count of 500 is 500 rows in the account of what was left out, and a
 * row that adds nothing makes no stratum. A row is accounted under its first reason, in the order
 * of {@link TabulationSettings#columns()}.
 */
public final class Tabulation {
  /** From this many strata on, one person in each is taken for an ID column. */
  private static final int MIN_ID_STRATA = 10;

  private static final int NONE = -1;

  private final TabulationSettings settings;
  private final List<String> columns;
  private final Classifier[] classifiers;
  private final Strata strata;
  private final int firstAmount;
  private final boolean counted;
  private final boolean timed;

  /** The current row: its sides, and its amounts with 0 for a missing one. */
  private final Side[] sides;

  private final double[] amounts;

  /** Rows left out: for column i, 2i if it is missing and 2i + 1 for another level. */
  private final double[] leftOut;

  private long rows;
  private long rowsUsed;

  public Tabulation(TabulationSettings settings) {
    this.settings = settings;
    Layout layout = settings.layout();
    columns = settings.columns();
    classifiers = layout.dichotomies().stream().map(Classifier::new).toArray(Classifier[]::new);
    strata = new Strata(settings.strata());
    firstAmount = settings.levelColumns();
    counted = layout instanceof Layout.People people && people.count() != null;
    timed = settings.design() == Design.PERSON_TIME;
    sides = new Side[classifiers.length];
    amounts = new double[layout.amounts().size()];
    leftOut = new double[2 * columns.size()];
  }

  /** Counts one row. A negative, infinite or NaN amount is refused, even in a row left out. */
  public void add(InputRow row) {
    rows += row.rows();
    int reason = NONE;
    for (int i = 0; i < classifiers.length; i++) {
      sides[i] = classifiers[i].classify(row.level(i));
      if (sides[i] == Side.MISSING) {
        reason = missing(row, i, reason);
      } else if (sides[i] == Side.OTHER && reason == NONE) {
        reason = 2 * i + 1;
      }
    }
    for (int i = classifiers.length; i < firstAmount; i++) {
      int covariate = i - classifiers.length;
      if (!strata.select(covariate, row.level(i))) {
        if (settings.missing() == MissingValues.STRATUM) {
          strata.select(covariate, Strata.MISSING_LABEL);
        } else {
          reason = missing(row, i, reason);
        }
      }
    }
    boolean nobody = counted;
    for (int i = 0; i < amounts.length; i++) {
      boolean absent = row.isMissing(firstAmount + i);
      amounts[i] = absent ? 0 : amount(row, firstAmount + i);
      reason = absent ? missing(row, firstAmount + i, reason) : reason;
      nobody &= !absent && amounts[i] == 0;
    }
    if (nobody) {
      return;
    }
    if (reason == NONE) {
      count(row);
    } else {
      leftOut[reason] += counted && amounts[0] > 0 ? amounts[0] : row.rows();
    }
  }

  /** The table, after the last row. Refuses what only all the rows together can show. */
  public Observed result() {
    if (rows == 0) {
      throw new InputException("The data have no rows. Check the source, and any filter on it.");
    }
    for (Classifier classifier : classifiers) {
      classifier.check();
    }
    if (strata.size() == 0) {
      throw new InputException(
          "No row is left to count. "
              + (account().isEmpty() ? "Every count is 0." : describeAccount()));
    }
    if (strata.size() >= MIN_ID_STRATA && strata.eachHoldsOnePerson()) {
      throw new InputException(
          ("Each of the %s strata by %s holds one person, so nothing can be compared. Remove any"
                  + " ID column from the strata, and group continuous values into bands.")
              .formatted(strata.size(), Levels.list(settings.strata())));
    }
    return new Observed(
        new StratifiedTable(settings.design(), strata.sorted(), labels()), account());
  }

  /** What the user should hear of the counting, after the last row. */
  public List<Notice> warnings() {
    List<Notice> warnings = new ArrayList<>();
    if (!account().isEmpty()) {
      warnings.add(
          TabulationNotice.ROWS_LEFT_OUT.of(
              describeAccount(),
              "Check that they were meant to be left out, or mend them in the input."));
    }
    warnings.addAll(strata.nearTwins());
    if (classifiers.length == 0 && rowsUsed > strata.size()) {
      warnings.add(
          TabulationNotice.COUNTS_ADDED_TOGETHER.of(
              "%s rows of counts were added together into %s."
                  .formatted(
                      rowsUsed, strata.size() == 1 ? "one table" : strata.size() + " strata"),
              "If each row is a stratum or a study of its own, choose a column that tells them apart as strata."));
    }
    return warnings;
  }

  /** The warning for rows that were left out, with each reason. */
  public static String describe(List<LeftOut> account) {
    long total = account.stream().mapToLong(LeftOut::rows).sum();
    List<String> reasons =
        account.stream().map(line -> line.reason() + ": " + line.rows()).toList();
    return total
        + (total == 1 ? " row was" : " rows were")
        + " left out ("
        + String.join("; ", reasons)
        + ").";
  }

  private String describeAccount() {
    return describe(account()) + (counted ? " A row with a count stands for that many rows." : "");
  }

  private void count(InputRow row) {
    rowsUsed += row.rows();
    Strata.Sums sums = strata.selected();
    if (classifiers.length == 0) {
      for (int cell = 0; cell < 4; cell++) {
        sums.add(cell, amounts[cell]);
      }
      return;
    }
    int arm = sides[0] == Side.INDEX ? 0 : 1;
    if (classifiers.length == 1) {
      sums.add(arm, amounts[0]);
    } else {
      double people = counted ? amounts[0] : row.rows();
      sums.people += people;
      if (sides[1] == Side.INDEX) {
        sums.add(arm, people);
      } else if (!timed) {
        sums.add(2 + arm, people);
      }
    }
    if (timed) {
      sums.add(2 + arm, amounts[amounts.length - 1]);
    }
  }

  private double amount(InputRow row, int column) {
    double amount = row.amount(column);
    if (amount >= 0 && amount < Double.POSITIVE_INFINITY) {
      return amount;
    }
    String name = "the " + role(column) + " in column '" + columns.get(column) + "'";
    return Checks.nonNegative(row.place() + ": " + name, amount);
  }

  private int missing(InputRow row, int column, int earlierReason) {
    if (settings.missing() == MissingValues.FAIL) {
      throw new InputException(
          ("%s: the %s in column '%s' is missing. Fill it in, or have such rows left out (in a"
                  + " plan, 'missing: leave-out').")
              .formatted(row.place(), role(column), columns.get(column)));
    }
    return earlierReason == NONE ? 2 * column : earlierReason;
  }

  private String role(int column) {
    if (column < firstAmount) {
      return column >= classifiers.length ? "stratum" : column == 0 ? "exposure" : "outcome";
    }
    int timeColumns = !timed ? 0 : classifiers.length == 0 ? 2 : 1;
    return column >= columns.size() - timeColumns ? "time" : "count";
  }

  private List<LeftOut> account() {
    List<LeftOut> account = new ArrayList<>();
    for (int reason = 0; reason < leftOut.length; reason++) {
      if (leftOut[reason] > 0) {
        account.add(new LeftOut(reason(reason), Math.max(1, Math.round(leftOut[reason]))));
      }
    }
    return account;
  }

  private String reason(int reason) {
    int column = reason / 2;
    if (reason % 2 == 1) {
      return classifiers[column].otherReason();
    }
    boolean several = column < firstAmount ? settings.strata().size() > 1 : classifiers.length == 0;
    boolean named = column >= classifiers.length && several;
    return "missing " + role(column) + (named ? " in " + columns.get(column) : "");
  }

  private Labels labels() {
    Labels plain = Labels.DEFAULT;
    return new Labels(
        classifiers.length > 0 ? classifiers[0].indexLabel() : plain.exposed(),
        classifiers.length > 0 ? classifiers[0].referenceLabel() : plain.unexposed(),
        classifiers.length > 1 ? classifiers[1].indexLabel() : plain.cases(),
        classifiers.length > 1 ? classifiers[1].referenceLabel() : plain.noncases(),
        settings.strata());
  }
}
