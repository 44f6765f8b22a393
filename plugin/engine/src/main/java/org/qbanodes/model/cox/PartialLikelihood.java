package org.qbanodes.model.cox;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.data.cohort.Groups;
import org.qbanodes.model.regression.Ties;
import org.qbanodes.model.solver.Likelihood;
import org.qbanodes.model.solver.Likelihood.Value;
import org.qbanodes.model.solver.Products;
import org.qbanodes.model.term.ModelMatrix;

/**
 * Cox's partial likelihood, with weights: Σ w·η over the cases, less w̄·ln(R + f·D) for each event.
 * R and D are the sums of w·exp(η) over the others at risk and over the tied cases, w̄ is the mean
 * weight of those cases, and f is 1 − j/d for the j-th of d events (Efron), or 1 (Breslow).
 */
final class PartialLikelihood implements Likelihood {
  /**
   * What is known of each subject, beside its covariates.
   *
   * @param stratum from 0 to {@code strata} − 1
   */
  record Subjects(int[] stratum, int strata, double[] weight, double[] offset) {}

  /** The log risk given to the highest in each stratum, to use the range of a double both ways. */
  private static final double TOP = 250;

  private final ModelMatrix matrix;
  private final double[][] x;
  private final Subjects subjects;
  private final Spans others;
  private final Groups cases;
  private final boolean casesAtRisk;
  private final Ties ties;
  private final boolean[] counts;
  private final double[] risk;
  private final double[] scratch;

  /** The last evaluation, since the residuals and tests are asked for where the search ended. */
  private @Nullable Events latest;

  PartialLikelihood(ModelMatrix matrix, Subjects subjects, RiskSets riskSets, Ties ties) {
    this.matrix = matrix;
    this.subjects = subjects;
    this.ties = ties;
    x = matrix.columns();
    others = riskSets.others();
    cases = riskSets.cases();
    casesAtRisk = riskSets.casesAtRisk();
    risk = new double[matrix.size()];
    scratch = new double[matrix.size()];
    counts = new boolean[matrix.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = !others.isEmpty(i);
    }
    for (int i : cases.items()) {
      counts[i] = true;
    }
  }

  private Events events(double[] coefficients, Runnable heartbeat) {
    if (latest == null || !Arrays.equals(latest.at, coefficients)) {
      latest = null;
      latest = new Events(coefficients, heartbeat);
    }
    return latest;
  }

  @Override
  public Value at(double[] coefficients, Runnable heartbeat) {
    Events events = events(coefficients, heartbeat);
    return value(events, events.weight, events.hazard, events.ownWeight, heartbeat);
  }

  /** The score and the information, with what each event time adds multiplied by its factor. */
  Value scaledAt(double[] coefficients, double[] byTime, Runnable heartbeat) {
    Events events = events(coefficients, heartbeat);
    return value(
        events,
        scaled(events.weight, byTime),
        scaled(events.hazard, byTime),
        scaled(events.ownWeight, byTime),
        heartbeat);
  }

  private double[] scaled(double[] perEvent, double[] byTime) {
    double[] scaled = new double[perEvent.length];
    for (int time = 0; time < byTime.length; time++) {
      for (int event = cases.start(time); event < cases.end(time); event++) {
        scaled[event] = perEvent[event] * byTime[time];
      }
    }
    return scaled;
  }

  private Value value(
      Events events, double[] weight, double[] hazard, double[] ownWeight, Runnable heartbeat) {
    double[][] information = Products.cross(x, events.expected(hazard), heartbeat);
    double[][] ofMeans = Products.cross(events.means, weight, heartbeat);
    double[] score = new double[x.length];
    double[] magnitude = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      for (int event = 0; event < weight.length; event++) {
        score[a] +=
            ownWeight[event] * x[a][cases.item(event)] - weight[event] * events.means[a][event];
      }
      magnitude[a] = information[a][a];
      for (int b = 0; b <= a; b++) {
        information[a][b] -= ofMeans[a][b];
      }
    }
    return new Value(events.logLikelihood, score, information, magnitude);
  }

  /**
   * Each subject's weighted share of the score, by term. Where cases are not in the risk sets, it
   * is only the share that comes from being at risk.
   */
  double[][] scoreResiduals(double[] coefficients, Runnable heartbeat) {
    return scoreResiduals(coefficients, CoxModel.ones(cases.count()), heartbeat);
  }

  /** The same, of the score of {@link #scaledAt}. */
  double[][] scoreResiduals(double[] coefficients, double[] byTime, Runnable heartbeat) {
    Events events = events(coefficients, heartbeat);
    double[] hazard = scaled(events.hazard, byTime);
    double[] expected = events.expected(hazard).clone();
    double[][] residuals = new double[x.length][];
    for (int a = 0; a < x.length; a++) {
      double[] means = events.means[a];
      double[] perEvent = new double[means.length];
      Arrays.setAll(perEvent, event -> hazard[event] * means[event]);
      double[] residual = events.expected(perEvent).clone();
      for (int i = 0; i < residual.length; i++) {
        residual[i] -= expected[i] * x[a][i];
      }
      for (int time = 0; casesAtRisk && time < cases.count(); time++) {
        double mean = 0;
        for (int event = cases.start(time); event < cases.end(time); event++) {
          mean += means[event] / cases.size(time);
        }
        for (int event = cases.start(time); event < cases.end(time); event++) {
          int i = cases.item(event);
          residual[i] += byTime[time] * subjects.weight()[i] * (x[a][i] - mean);
        }
      }
      residuals[a] = residual;
      heartbeat.run();
    }
    return residuals;
  }

  @Override
  public boolean casesAreHighest(double[] values) {
    double[] highest = others.maxAtEachTime(values);
    for (int time = 0; time < cases.count(); time++) {
      double lowestCase = Double.POSITIVE_INFINITY;
      for (int event = cases.start(time); event < cases.end(time); event++) {
        double value = values[cases.item(event)];
        lowestCase = Math.min(lowestCase, value);
        highest[time] = casesAtRisk ? Math.max(highest[time], value) : highest[time];
      }
      if (lowestCase < highest[time]) {
        return false;
      }
    }
    return true;
  }

  /** The share f of the tied cases that is in the risk set of an event. */
  private double stillAtRisk(int time, int event) {
    if (!casesAtRisk) {
      return 0;
    }
    return ties == Ties.BRESLOW ? 1 : (double) (cases.end(time) - event) / cases.size(time);
  }

  /** What each event sees at one value of the coefficients. */
  private final class Events {
    private final double[] at;

    /** The mean weight w̄ of the cases of its time, and that of its own case. */
    private final double[] weight = new double[cases.end(cases.count() - 1)];

    private final double[] ownWeight = new double[weight.length];

    /** The step in the baseline hazard, w̄ ÷ (R + f·D). */
    private final double[] hazard = new double[weight.length];

    /** For each term, its mean in the risk set. */
    private final double[][] means = new double[x.length][];

    private double logLikelihood;

    Events(double[] coefficients, Runnable heartbeat) {
      at = coefficients.clone();
      double[] logRisk = logRisks(coefficients);
      double[] subjectWeight = subjects.weight();
      for (int i = 0; i < risk.length; i++) {
        risk[i] = counts[i] ? subjectWeight[i] * Math.exp(logRisk[i]) : 0;
      }
      double[] totals = sumInEachRiskSet(risk);
      for (int time = 0; time < cases.count(); time++) {
        double meanWeight = 0;
        for (int event = cases.start(time); event < cases.end(time); event++) {
          meanWeight += subjectWeight[cases.item(event)] / cases.size(time);
        }
        for (int event = cases.start(time); event < cases.end(time); event++) {
          int i = cases.item(event);
          weight[event] = meanWeight;
          ownWeight[event] = subjectWeight[i];
          hazard[event] = meanWeight / totals[event];
          // A total near underflow has lost digits; NaN makes the search step back.
          double logTotal = totals[event] < 1e-280 ? Double.NaN : Math.log(totals[event]);
          logLikelihood += subjectWeight[i] * logRisk[i] - meanWeight * logTotal;
        }
      }
      for (int a = 0; a < x.length; a++) {
        double[] column = x[a];
        for (int i = 0; i < risk.length; i++) {
          scratch[i] = risk[i] * column[i];
        }
        means[a] = sumInEachRiskSet(scratch);
        for (int event = 0; event < totals.length; event++) {
          means[a][event] /= totals[event];
        }
        heartbeat.run();
      }
    }

    /** The linear predictors, shifted within each stratum; valid until scratch is next used. */
    private double[] logRisks(double[] coefficients) {
      int[] stratum = subjects.stratum();
      System.arraycopy(subjects.offset(), 0, scratch, 0, scratch.length);
      matrix.addPredictor(coefficients, scratch);
      double[] highest = new double[subjects.strata()];
      Arrays.fill(highest, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < scratch.length; i++) {
        if (counts[i] && scratch[i] > highest[stratum[i]]) {
          highest[stratum[i]] = scratch[i];
        }
      }
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] = scratch[i] - highest[stratum[i]] + TOP;
      }
      return scratch;
    }

    private double[] sumInEachRiskSet(double[] values) {
      double[] ofOthers = others.sumAtEachTime(values);
      double[] sums = new double[weight.length];
      for (int time = 0; time < ofOthers.length; time++) {
        double ofCases = 0;
        for (int event = cases.start(time); event < cases.end(time); event++) {
          ofCases += values[cases.item(event)];
        }
        for (int event = cases.start(time); event < cases.end(time); event++) {
          sums[event] = ofOthers[time] + stillAtRisk(time, event) * ofCases;
        }
      }
      return sums;
    }

    /**
     * Each subject's risk, times the sum of these values over the events at which it is at risk;
     * valid until scratch is next used. With the hazard, that is its expected number of events.
     */
    double[] expected(double[] perEvent) {
      double[] forOthers = new double[cases.count()];
      double[] forCases = new double[cases.count()];
      for (int time = 0; time < forOthers.length; time++) {
        for (int event = cases.start(time); event < cases.end(time); event++) {
          forOthers[time] += perEvent[event];
          forCases[time] += stillAtRisk(time, event) * perEvent[event];
        }
      }
      others.sumOverEachSpan(forOthers, scratch);
      for (int time = 0; time < forCases.length; time++) {
        for (int event = cases.start(time); event < cases.end(time); event++) {
          scratch[cases.item(event)] += forCases[time];
        }
      }
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] *= risk[i];
      }
      return scratch;
    }
  }
}
