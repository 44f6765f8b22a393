package org.qbanodes.published;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.input.Checks;
import org.qbanodes.result.Column;
import org.qbanodes.result.ResultTable;
import org.qbanodes.table.Measure;

/**
 * The E-value (VanderWeele and Ding 2017): the least risk ratio that an unmeasured confounder would
 * need with both exposure and outcome to move the estimate to the true value. For R = estimate ÷
 * true value, inverted if below 1, it is R + √(R(R−1)).
 *
 * @param riskRatio the estimate as an approximate risk ratio
 * @param ofLower the lower limit's E-value; NaN if it is the far limit. Likewise {@code ofUpper}.
 * @param notes on what is missing or assumed, one statement each
 */
public record EValue(
    String term,
    Estimate estimate,
    double trueValue,
    double riskRatio,
    double ofEstimate,
    double ofLower,
    double ofUpper,
    List<String> notes) {

  public static final List<Column> COLUMNS =
      List.of(
          Column.text("term"),
          Column.text("measure"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.number("trueValue"),
          Column.number("riskRatio"),
          Column.number("eValue"),
          Column.number("eValueLower"),
          Column.number("eValueUpper"),
          Column.number("eValueInterval"),
          Column.text("note"));

  /**
   * What the E-value is about.
   *
   * @param trueValue on the estimate's own scale; 1 is the null
   * @param commonOutcome whether the outcome is common (over about 15%), so that an OR, HR or IRR
   *     is first converted: RR ≈ √OR, and RR ≈ (1 − 0.5^√HR) / (1 − 0.5^√(1/HR))
   */
  public record Options(double trueValue, boolean commonOutcome) {
    public static final Options DEFAULT = new Options(1, false);

    public Options {
      Checks.positive("trueValue", trueValue);
    }

    double toRiskRatio(Measure measure, double ratio) {
      if (!commonOutcome || measure == Measure.RR || ratio == 0 || Double.isInfinite(ratio)) {
        return ratio;
      }
      double root = Math.sqrt(ratio);
      return measure == Measure.OR
          ? root
          : (1 - Math.pow(0.5, root)) / (1 - Math.pow(0.5, 1 / root));
    }
  }

  /** A difference, or a missing estimate, has no E-value; the note says so. */
  public static EValue of(String term, Estimate estimate, Options options) {
    Measure measure = estimate.measure();
    double none = Double.NaN;
    if (!measure.isRatio() || Double.isNaN(estimate.value())) {
      String note =
          measure.isRatio() ? estimate.note() : "An E-value needs a ratio, not a difference.";
      return new EValue(
          term,
          estimate,
          options.trueValue(),
          none,
          none,
          none,
          none,
          note.isEmpty() ? List.of() : List.of(note));
    }
    double truth = options.toRiskRatio(measure, options.trueValue());
    double riskRatio = options.toRiskRatio(measure, estimate.value());
    boolean above = riskRatio >= truth;
    double nearer =
        options.toRiskRatio(measure, above ? estimate.lower() : estimate.upper()) / truth;
    boolean holdsTruth = above ? nearer <= 1 : nearer >= 1;
    double ofLimit = holdsTruth ? 1 : formula(nearer);
    List<String> notes = new ArrayList<>();
    if (Double.isNaN(nearer)) {
      notes.add("There is no interval, so no limit has an E-value.");
    } else {
      notes.add(
          "The "
              + (above ? "upper" : "lower")
              + " limit has no E-value: it is the one further from"
              + " the true value, and the interval reaches that value as soon as the other does.");
    }
    if (holdsTruth) {
      notes.add("The interval already holds the true value, so its E-value is 1.");
    }
    if (measure != Measure.RR) {
      notes.add(
          options.commonOutcome()
              ? "The " + measure + " was converted to an approximate risk ratio."
              : "The " + measure + " is taken as a risk ratio, which assumes a rare outcome.");
    }
    return new EValue(
        term,
        estimate,
        options.trueValue(),
        riskRatio,
        formula(riskRatio / truth),
        above ? ofLimit : none,
        above ? none : ofLimit,
        List.copyOf(notes));
  }

  private static double formula(double ratio) {
    double r = ratio < 1 ? 1 / ratio : ratio;
    return r + Math.sqrt(r * (r - 1));
  }

  /** The notes as one paragraph. */
  public String note() {
    return String.join(" ", notes);
  }

  /** The E-value of the nearer limit. */
  public double ofInterval() {
    return Double.isNaN(ofLower) ? ofUpper : ofLower;
  }

  /**
   * The curve of confounder strengths: with one of its two risk ratios at x, the other that it
   * needs to explain as much as this E-value. It solves x·y/(x + y − 1) = R, and is infinite where
   * x is at most R.
   */
  public static double partner(double eValue, double x) {
    double ratio = eValue * eValue / (2 * eValue - 1);
    return x > ratio ? ratio * (x - 1) / (x - ratio) : Double.POSITIVE_INFINITY;
  }

  public static ResultTable table(List<EValue> values) {
    return new ResultTable("eValues", COLUMNS, values.stream().map(EValue::row).toList());
  }

  private ResultTable.Row row() {
    ResultTable.Row row = new ResultTable.Row().text(term).text(estimate.measure().key());
    row.number(estimate.value()).number(estimate.lower()).number(estimate.upper());
    row.number(trueValue).number(riskRatio).number(ofEstimate).number(ofLower).number(ofUpper);
    return row.number(ofInterval()).text(note());
  }
}
