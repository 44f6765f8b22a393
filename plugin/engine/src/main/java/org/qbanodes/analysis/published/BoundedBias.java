package org.qbanodes.analysis.published;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.qbanodes.common.input.Keyed;

/** A bias that an E-value can be about (Smith, Mathur and VanderWeele 2021). */
public enum BoundedBias implements Keyed.ByName {
  CONFOUNDING("unmeasured confounding", 2, 1),
  SELECTION("selection", 4, 2),
  OUTCOME_MISCLASSIFICATION("differential outcome misclassification", 1, 0),
  /** Its strength is an odds ratio, which counts as the square of a risk ratio. */
  EXPOSURE_MISCLASSIFICATION("differential exposure misclassification", 2, 0);

  private final String label;

  /** With each of its risk ratios at x, its bound is xⁿ/(2x − 1)ᵈ. */
  final int n;

  final int d;

  BoundedBias(String label, int n, int d) {
    this.label = label;
    this.n = n;
    this.d = d;
  }

  public String label() {
    return label;
  }

  public List<BiasStrength> strengths() {
    return Arrays.stream(BiasStrength.values()).filter(each -> each.bias() == this).toList();
  }

  boolean isMisclassification() {
    return d == 0;
  }

  /** The most by which it can multiply a risk ratio: xy/(x + y − 1) for each pair of strengths. */
  double bound(Map<BiasStrength, Double> stated) {
    double[] values =
        strengths().stream().mapToDouble(each -> stated.getOrDefault(each, 1.0)).toArray();
    if (isMisclassification()) {
      return values[0];
    }
    double bound = 1;
    for (int i = 0; i < values.length; i += 2) {
      bound *= values[i] / (values[i] + values[i + 1] - 1) * values[i + 1];
    }
    return bound;
  }
}
