package org.qbanodes.data.table;

import org.qbanodes.common.input.Keyed;

/**
 * A measure of association. No table gives an HR or an MD: they come from a regression or a paper.
 */
public enum Measure implements Keyed {
  RR("risk ratio"),
  OR("odds ratio"),
  RD("risk difference"),
  IRR("rate ratio"),
  IRD("rate difference"),
  HR("hazard ratio"),
  /** A difference of any size, such as one of means, or a linear regression's coefficient. */
  MD("mean difference");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  @Override
  public String key() {
    return name();
  }

  public String label() {
    return label;
  }

  public boolean isRatio() {
    return this != RD && this != IRD && this != MD;
  }

  /** The value that means no association. */
  public double nullValue() {
    return isRatio() ? 1 : 0;
  }

  /** To the scale on which errors are taken as normal: the logarithm of a ratio. */
  public double toScale(double value) {
    return isRatio() ? Math.log(value) : value;
  }

  public double fromScale(double scaled) {
    return isRatio() ? Math.exp(scaled) : scaled;
  }
}
