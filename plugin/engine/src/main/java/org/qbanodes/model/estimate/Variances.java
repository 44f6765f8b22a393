package org.qbanodes.model.estimate;

import java.util.Arrays;
import org.qbanodes.data.table.Measure;

/**
 * The usual variances for observed cells: Robins–Breslow–Greenland for the Mantel–Haenszel OR,
 * Greenland–Robins for RR, IRR and IRD, and Sato for RD. With one stratum each is the crude
 * variance. Standardised risks and rates take the standard population as fixed; a standardised OR
 * has the delta-method variance.
 *
 * <p>A sum of weights varies as Σw², and weighted person-time not at all. For one table, and for a
 * standardised estimate, that takes the place of each count's variance, which for risks and odds is
 * the sandwich variance. A Mantel–Haenszel variance is multiplied by the design effect: the delta
 * method with Σw² over that with Σw. So it is the sandwich in large strata, keeps its allowance for
 * small ones, and is the usual variance whenever all weights are equal.
 */
final class Variances {
  private Variances() {}

  static double of(Estimator estimator, double[] cells) {
    Measure measure = estimator.measure();
    if (cells.length == 4 || estimator.pooling() == Pooling.CRUDE) {
      return crude(
          measure,
          Terms.sum(cells, 0),
          Terms.sum(cells, 1),
          Terms.sum(cells, 2),
          Terms.sum(cells, 3));
    } else if (estimator.pooling() == Pooling.MANTEL_HAENSZEL) {
      return measure == Measure.OR ? oddsRatio(cells) : mantelHaenszel(estimator, cells);
    }
    return measure == Measure.OR
        ? delta(estimator, cells, cells)
        : standardized(estimator, cells, cells);
  }

  static double of(Estimator estimator, double[] cells, double[] squares) {
    if (Arrays.equals(cells, squares)) {
      return of(estimator, cells);
    } else if (cells.length > 4
        && estimator.pooling().isStandardized()
        && estimator.measure() != Measure.OR) {
      return standardized(estimator, cells, squares);
    }
    double usual = of(estimator, cells);
    return usual > 0 && Double.isFinite(usual)
        ? usual * delta(estimator, cells, squares) / delta(estimator, cells, cells)
        : usual;
  }

  private static double crude(Measure measure, double a, double b, double c, double d) {
    return switch (measure) {
      case OR -> 1 / a + 1 / b + 1 / c + 1 / d;
      case RR -> c / (a * (a + c)) + d / (b * (b + d));
      case IRR, HR -> 1 / a + 1 / b;
      case RD, IRD, MD -> ofFrequency(measure, a, c) + ofFrequency(measure, b, d);
    };
  }

  /** The variance of one arm's risk or rate. */
  private static double ofFrequency(Measure measure, double cases, double rest) {
    double base = Terms.base(measure, cases, rest);
    return cases * rest / (base * base * base);
  }

  /** The same for the arm whose cases are at this position, which may be weighted. */
  private static double ofFrequency(Measure measure, double[] cells, double[] squares, int at) {
    double cases = cells[at];
    double rest = cells[at + 2];
    if (squares[at] == cases && squares[at + 2] == rest) {
      return ofFrequency(measure, cases, rest);
    }
    double base = Terms.base(measure, cases, rest);
    double fromRest = Terms.isRate(measure) ? 0 : squares[at + 2] * cases * cases;
    return (squares[at] * rest * rest + fromRest) / (base * base) / (base * base);
  }

  private static double oddsRatio(double[] cells) {
    double r = 0;
    double s = 0;
    double pr = 0;
    double mixed = 0;
    double qs = 0;
    for (int at = 0; at < cells.length; at += 4) {
      double n = cells[at] + cells[at + 1] + cells[at + 2] + cells[at + 3];
      if (n > 0) {
        double concordant = cells[at] * cells[at + 3] / n;
        double discordant = cells[at + 1] * cells[at + 2] / n;
        double p = (cells[at] + cells[at + 3]) / n;
        double q = (cells[at + 1] + cells[at + 2]) / n;
        r += concordant;
        s += discordant;
        pr += p * concordant;
        mixed += p * discordant + q * concordant;
        qs += q * discordant;
      }
    }
    return (pr / (r * r) + mixed / (r * s) + qs / (s * s)) / 2;
  }

  private static double mantelHaenszel(Estimator estimator, double[] cells) {
    Measure measure = estimator.measure();
    double top = 0;
    double bottom = 0;
    double spread = 0;
    double sato = 0;
    for (int at = 0; at < cells.length; at += 4) {
      double a = cells[at];
      double b = cells[at + 1];
      double c = cells[at + 2];
      double d = cells[at + 3];
      if (!Terms.compares(measure, a, b, c, d)) {
        continue;
      }
      double n1 = Terms.base(measure, a, c);
      double n0 = Terms.base(measure, b, d);
      double n = n1 + n0;
      top += Terms.numerator(estimator, a, b, c, d);
      bottom += Terms.denominator(estimator, a, b, c, d);
      spread +=
          switch (measure) {
            case RR -> (a * d * n1 + b * c * n0) / (n * n);
            case RD -> (a * d + b * c) / (2 * n);
            case IRD -> (a * n0 * n0 + b * n1 * n1) / (n * n);
            default -> (a + b) * n1 * n0 / (n * n);
          };
      sato += (n1 * n1 * b - n0 * n0 * a + n1 * n0 * (n0 - n1) / 2) / (n * n);
    }
    if (measure == Measure.RD) {
      spread += sato * top / bottom;
    }
    return spread / (bottom * (measure.isRatio() ? top : bottom));
  }

  private static double standardized(Estimator estimator, double[] cells, double[] squares) {
    Measure measure = estimator.measure();
    double top = 0;
    double bottom = 0;
    double exposed = 0;
    double unexposed = 0;
    for (int at = 0; at < cells.length; at += 4) {
      double a = cells[at];
      double b = cells[at + 1];
      double c = cells[at + 2];
      double d = cells[at + 3];
      if (Terms.compares(measure, a, b, c, d)) {
        double standard = Terms.standard(estimator, a, b, c, d);
        top += Terms.numerator(estimator, a, b, c, d);
        bottom += Terms.denominator(estimator, a, b, c, d);
        exposed += standard * standard * ofFrequency(measure, cells, squares, at);
        unexposed += standard * standard * ofFrequency(measure, cells, squares, at + 1);
      }
    }
    return exposed / (measure.isRatio() ? top * top : bottom * bottom)
        + unexposed / (bottom * bottom);
  }

  private static double delta(Estimator estimator, double[] cells, double[] squares) {
    double[] gradient = new double[cells.length];
    estimator.gradient(cells, gradient);
    double variance = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      boolean fixed = cells[cell] == 0 || (cell % 4 >= 2 && Terms.isRate(estimator.measure()));
      variance += fixed ? 0 : squares[cell] * gradient[cell] * gradient[cell];
    }
    return variance;
  }
}
