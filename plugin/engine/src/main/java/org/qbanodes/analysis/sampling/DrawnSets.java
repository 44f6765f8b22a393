package org.qbanodes.analysis.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.data.cohort.Times;

/** The risk sets drawn so far, in terms of input rows. */
final class DrawnSets {
  static final int MAX_MEMBERS = 20_000_000;

  /**
   * @param logWeights ln(eligible ÷ sampled) for each counter-matching level
   */
  private record Drawn(int caseRow, int controls, int atRisk, double[] logWeights) {}

  private final List<Drawn> sets = new ArrayList<>();
  private int[] memberRows = new int[64];
  private int[] memberSets = new int[64];
  private int members;

  void add(int caseRow, int[] controlRows, int atRisk, double[] logWeights) {
    int end = members + 1 + controlRows.length;
    if (end > MAX_MEMBERS) {
      throw new InputException(
          "The sets would have more than " + MAX_MEMBERS + " rows. Take fewer controls per case.");
    }
    if (end > memberRows.length) {
      memberRows = Arrays.copyOf(memberRows, Math.min(MAX_MEMBERS, 2 * end));
      memberSets = Arrays.copyOf(memberSets, memberRows.length);
    }
    memberRows[members] = caseRow;
    System.arraycopy(controlRows, 0, memberRows, members + 1, controlRows.length);
    Arrays.fill(memberSets, members, end, sets.size());
    members = end;
    sets.add(new Drawn(caseRow, controlRows.length, atRisk, logWeights));
  }

  int size() {
    return sets.size();
  }

  int controls() {
    return members - sets.size();
  }

  /** The rows of the cases that have from {@code fewest} to {@code most} controls. */
  int[] casesWith(int fewest, int most) {
    return sets.stream()
        .filter(set -> set.controls() >= fewest && set.controls() <= most)
        .mapToInt(Drawn::caseRow)
        .toArray();
  }

  Sample toSample(Times times, IntUnaryOperator levelOfRow) {
    return new Sample(
        "sets",
        RiskSetSample.SET_COLUMNS,
        Arrays.copyOf(memberRows, members),
        member -> {
          int row = memberRows[member];
          Drawn set = sets.get(memberSets[member]);
          double time = times.exit(set.caseRow());
          return new Row()
              .integer(memberSets[member] + 1L)
              .integer(row == set.caseRow() ? 1 : 0)
              .number(time)
              .text(times.date(row, time))
              .integer(set.atRisk())
              .number(set.logWeights()[levelOfRow.applyAsInt(row)])
              .integer(row + 1L);
        });
  }
}
