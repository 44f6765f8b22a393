package org.qbanodes.exposurelevels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.qbanodes.common.Checks;
import org.qbanodes.common.Column;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Normal;
import org.qbanodes.common.Numbers;
import org.qbanodes.common.ResultTable;
import org.qbanodes.common.ResultTable.Row;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.estimate.Reasons;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;
import org.qbanodes.tabulation.Levels;

/**
 * Corrects a misclassified exposure with any number of levels: true = M⁻¹ · observed, for cases and
 * for non-cases or time. Each level is compared with the reference, with a delta-method interval.
 *
 * @param cells the observed and the corrected counts
 * @param estimates the observed and the corrected estimates
 */
public record MatrixCorrection(ResultTable cells, ResultTable estimates) {
  public static final int MAX_LEVELS = 100;

  public static final List<Column> ESTIMATES =
      List.of(
          Column.text("stage"),
          Column.text("level"),
          Column.text("reference"),
          Column.text("measure"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.text("note"));

  public static List<Column> cellColumns(Design design) {
    return List.of(
        Column.text("stage"),
        Column.text("level"),
        Column.number("cases"),
        Column.number(design == Design.PERSON_TIME ? "time" : "noncases"));
  }

  /** Give the same classification twice for non-differential errors. */
  public static MatrixCorrection of(
      Design design,
      List<Level> levels,
      String reference,
      Classification ofCases,
      Classification ofNoncases,
      double confidence) {
    List<String> names = levels.stream().map(Level::name).toList();
    if (names.size() < 2 || names.size() > MAX_LEVELS) {
      throw new InputException(
          "The exposure has "
              + names.size()
              + " levels, but must have from 2 to "
              + MAX_LEVELS
              + ".");
    }
    for (int i = 0; i < names.size(); i++) {
      if (position(names, names.get(i)) != i) {
        throw new InputException(
            "The level '" + names.get(i) + "' is given twice. Add its rows together.");
      }
    }
    double[][] observed = {
      levels.stream().mapToDouble(Level::cases).toArray(),
      levels.stream().mapToDouble(Level::noncases).toArray()
    };
    Comparison comparison =
        new Comparison(
            design,
            names,
            position(names, reference),
            observed,
            Normal.critical(Checks.level("confidence", confidence)));
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(names.size());
    comparison.add("observed", List.of(identity, identity));
    comparison.add("corrected", List.of(ofCases.inverse(names), ofNoncases.inverse(names)));
    return new MatrixCorrection(
        new ResultTable("cells", cellColumns(design), comparison.cells),
        new ResultTable("estimates", ESTIMATES, comparison.estimates));
  }

  static int position(List<String> levels, String level) {
    for (int i = 0; i < levels.size(); i++) {
      if (Levels.key(levels.get(i)).equals(Levels.key(level))) {
        return i;
      }
    }
    throw new InputException(
        "The level '"
            + level
            + "' is not among the exposure's levels "
            + levels
            + ". Correct the name,"
            + " or add the level with counts of 0.");
  }

  private static final class Comparison {
    private final List<Row> cells = new ArrayList<>();
    private final List<Row> estimates = new ArrayList<>();
    private final Design design;
    private final List<String> names;
    private final int reference;
    private final double[][] observed;
    private final double z;

    Comparison(Design design, List<String> names, int reference, double[][] observed, double z) {
      this.design = design;
      this.names = names;
      this.reference = reference;
      this.observed = observed;
      this.z = z;
    }

    void add(String stage, List<RealMatrix> inverses) {
      double[] cases = solve(inverses.get(0), 0);
      double[] noncases = solve(inverses.get(1), 1);
      for (int level = 0; level < names.size(); level++) {
        cells.add(
            new Row()
                .text(stage)
                .text(names.get(level))
                .number(cases[level])
                .number(noncases[level]));
        double[] table = {cases[level], cases[reference], noncases[level], noncases[reference]};
        for (Measure measure : level == reference ? List.<Measure>of() : design.measures()) {
          Estimate estimate =
              estimate(new Estimator(Pooling.CRUDE, measure), table, level, inverses);
          Row row =
              new Row()
                  .text(stage)
                  .text(names.get(level))
                  .text(names.get(reference))
                  .text(measure.key());
          row.number(estimate.value()).number(estimate.lower()).number(estimate.upper());
          estimates.add(row.text(estimate.note()));
        }
      }
    }

    private double[] solve(RealMatrix inverse, int group) {
      double[] counts = inverse.operate(observed[group]);
      double total = Arrays.stream(observed[group]).sum();
      for (int level = 0; level < counts.length; level++) {
        counts[level] = Math.abs(counts[level]) < 1e-13 * total ? 0 : counts[level];
        if (counts[level] < 0) {
          throw new InputException(
              "The corrected "
                  + cellColumns(design).get(2 + group).name()
                  + " at the level '"
                  + names.get(level)
                  + "' would be "
                  + Numbers.rounded(counts[level], 4)
                  + ": the matrix sends more there than the "
                  + Numbers.rounded(observed[group][level], 6)
                  + " observed. Lower the probabilities of being wrongly observed at that level.");
        }
      }
      return counts;
    }

    private Estimate estimate(
        Estimator estimator, double[] table, int level, List<RealMatrix> inverses) {
      double[] gradient = new double[4];
      estimator.gradient(table, gradient);
      double variance = 0;
      for (int group = 0; group < (design == Design.PERSON_TIME ? 1 : 2); group++) {
        RealMatrix inverse = inverses.get(group);
        for (int from = 0; from < names.size(); from++) {
          double slope =
              gradient[2 * group] * inverse.getEntry(level, from)
                  + gradient[2 * group + 1] * inverse.getEntry(reference, from);
          variance += observed[group][from] * slope * slope;
        }
      }
      Estimate estimate =
          Estimate.wald(estimator.measure(), estimator.estimate(table), variance, z);
      return Reasons.explain(estimate, estimator, design, table);
    }
  }
}
