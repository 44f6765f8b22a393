package org.qbanodes.model.equation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.cox.Spans;
import org.qbanodes.model.equation.Side.Needs;
import org.qbanodes.model.solver.Products;
import org.qbanodes.model.solver.Wording;
import org.qbanodes.model.term.Term;

/**
 * Breslow's score, with events a and b, and weights n1 and n0 in the risk sets. It is computed as Σ
 * z·(events − risk·H), with H the baseline hazard summed over a row's time at risk, so it needs one
 * sum over the risk sets whatever the number of terms. It has no meaning where a risk set's sum is
 * not positive.
 */
final class CoxScore extends Score {
  static final String EMPTY_RISK_SET =
      " At some event time the corrected risk set adds up to 0 or less. Merge small strata, or choose the poisson model.";

  private final Side exposed;
  private final Side unexposed;
  private final Spans spans;
  private final int[] last;

  /** By row. The risk is that of both arms, with their weights. */
  private final double[] predictor;

  private final double[] risk;
  private final double[] exposedRisk;
  private final double[] cumulative;
  private final double[] scratch;

  /** By event time. */
  private final double[] events;

  private final double[] totals;
  private final double[] hazard;
  private final double[][] means;
  private boolean metEmptyRiskSet;

  /**
   * @param exposure null for a model without one, in which everyone is unexposed
   */
  CoxScore(Rows rows, @Nullable Term exposure) {
    super(
        rows,
        new Wording(
            exposure == null ? List.of() : List.of(exposure),
            "risk set",
            "a case",
            "cases",
            false));
    int size = rows.size();
    exposed = new Side(size);
    unexposed = new Side(size);
    spans = rows.spans();
    last = rows.lastTimes();
    predictor = new double[size];
    risk = new double[size];
    exposedRisk = new double[size];
    cumulative = new double[size];
    scratch = new double[size];
    events = new double[rows.eventTimeCount()];
    totals = new double[events.length];
    hazard = new double[events.length];
    means = new double[terms()][events.length];
  }

  private boolean hasExposure() {
    return leading() == 1;
  }

  /** The exposure's entry of a vector. */
  private double ofExposure(double[] vector) {
    return hasExposure() ? vector[0] : 0;
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    exposed.load(rows(), weights, true, null);
    unexposed.load(rows(), weights, false, null);
    metEmptyRiskSet = false;
    Arrays.fill(events, 0);
    for (int i = 0; i < last.length; i++) {
      if (last[i] >= 0) {
        events[last[i]] += exposed.cases()[i] + unexposed.cases()[i];
      }
    }
    return hasExposure()
        ? Side.lacking(exposed, unexposed, Needs.TIME)
        : unexposed.lacking(Needs.TIME);
  }

  @Override
  double[] crude() {
    return hasExposure()
        ? new double[] {Math.log(exposed.mean() / unexposed.mean())}
        : new double[0];
  }

  @Override
  double[] origin() {
    return new double[terms()];
  }

  @Override
  String obstacle() {
    return metEmptyRiskSet ? EMPTY_RISK_SET : "";
  }

  @Override
  double[] score(double[] coefficients) {
    predict(0, coefficients, predictor);
    double ratio = Math.exp(ofExposure(coefficients));
    double[] n1 = exposed.size();
    double[] n0 = unexposed.size();
    for (int i = 0; i < risk.length; i++) {
      double relative = Math.exp(predictor[i]);
      exposedRisk[i] = n1[i] * ratio * relative;
      risk[i] = exposedRisk[i] + n0[i] * relative;
    }
    spans.sumAtEachTime(risk, totals);
    for (int time = 0; time < totals.length; time++) {
      // Only people who are left out of the fit are at risk then.
      totals[time] = totals[time] == 0 && events[time] == 0 ? 1 : totals[time];
      metEmptyRiskSet |= totals[time] < 0;
      hazard[time] = totals[time] > 0 ? events[time] / totals[time] : Double.NaN;
    }
    spans.sumOverEachSpan(hazard, cumulative);
    double[] a = exposed.cases();
    double[] b = unexposed.cases();
    double ofExposed = 0;
    for (int i = 0; i < risk.length; i++) {
      scratch[i] = a[i] + b[i] - risk[i] * cumulative[i];
      ofExposed += a[i] - exposedRisk[i] * cumulative[i];
    }
    return hasExposure() ? project(scratch, ofExposed) : project(scratch);
  }

  /** Risk sets are taken relative to the average weight, so that its unit does not show. */
  @Override
  double logLikelihood(double[] coefficients) {
    double total =
        Products.dot(exposed.cases(), predictor)
            + Products.dot(unexposed.cases(), predictor)
            + sum(exposed.cases()) * ofExposure(coefficients);
    double unit = sum(rows().mass()) / risk.length;
    for (int time = 0; time < totals.length; time++) {
      total -= events[time] * Math.log(totals[time] / unit);
    }
    return total;
  }

  @Override
  Value curvature(double[] score, Runnable heartbeat) {
    double[][] columns = rows().matrix().columns();
    for (int term = 0; term < means.length; term++) {
      meanAtEachTime(
          term < leading() ? exposedRisk : times(risk, columns[term - leading()]), means[term]);
      heartbeat.run();
    }
    double[][] leading = new double[leading()][];
    if (hasExposure()) {
      leading[0] = project(times(exposedRisk, cumulative), sum(scratch));
    }
    double[][] information = cross(times(risk, cumulative), heartbeat, leading);
    return lessMeans(score, information, Products.cross(means, events, heartbeat));
  }

  /** Takes the products of the risk sets' means from their second moments, in place. */
  static Value lessMeans(double[] score, double[][] information, double[][] ofMeans) {
    double[] magnitude = diagonal(information);
    for (int a = 0; a < information.length; a++) {
      for (int b = 0; b <= a; b++) {
        information[a][b] -= ofMeans[a][b];
      }
    }
    return new Value(Double.NaN, score, information, magnitude);
  }

  /** The products, in the scratch array. */
  private double[] times(double[] left, double[] right) {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = left[i] * right[i];
    }
    return scratch;
  }

  private void meanAtEachTime(double[] weighted, double[] mean) {
    spans.sumAtEachTime(weighted, mean);
    for (int time = 0; time < mean.length; time++) {
      mean[time] /= totals[time];
    }
  }

  /** The score residuals of Lin and Wei (1989), with both arms of a person added up. */
  @Override
  void influence(double[] direction, double[] shares) {
    double shift = ofExposure(direction);
    predict(0, direction, shares);
    for (int i = 0; i < shares.length; i++) {
      scratch[i] = risk[i] * shares[i] + exposedRisk[i] * shift;
    }
    double[] mean = means[0];
    meanAtEachTime(scratch, mean);
    double[] a = exposed.cases();
    double[] b = unexposed.cases();
    for (int i = 0; i < shares.length; i++) {
      double atEvent = last[i] < 0 ? 0 : (a[i] + b[i]) * (shares[i] - mean[last[i]]);
      shares[i] = atEvent + a[i] * shift - scratch[i] * cumulative[i];
    }
    for (int time = 0; time < mean.length; time++) {
      mean[time] *= hazard[time];
    }
    spans.sumOverEachSpan(mean, scratch);
    for (int i = 0; i < shares.length; i++) {
      shares[i] += risk[i] * scratch[i];
    }
  }

  @Override
  public boolean casesAreHighest(double[] values) {
    double[] highest = spans.maxAtEachTime(values);
    for (int i = 0; i < values.length; i++) {
      if (exposed.cases()[i] + unexposed.cases()[i] > 0 && values[i] < highest[last[i]]) {
        return false;
      }
    }
    return true;
  }
}
