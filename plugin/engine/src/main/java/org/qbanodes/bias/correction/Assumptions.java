package org.qbanodes.bias.correction;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.Keyed;

/**
 * What a step assumes where the data cannot tell. A component is null if the user has not stated
 * it. The first of its choices then holds, and an analysis warns if the other would matter.
 */
public record Assumptions(@Nullable Constant constant, @Nullable MissedCases missedCases) {
  public static final Assumptions UNSTATED = new Assumptions(null, null);

  /** What is the same for people of different risk, when errors are stated by predictive values. */
  public enum Constant implements Keyed {
    PREDICTIVE_VALUES,
    ERROR_RATES;

    public static final String KEY = "constant";

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Whether a case that the records miss leaves follow-up, as at death, or stays in it. */
  public enum MissedCases implements Keyed {
    LEAVE,
    STAY;

    public static final String KEY = "missedCases";

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean hasConstantErrorRates() {
    return constant == Constant.ERROR_RATES;
  }

  public boolean missedCasesStay() {
    return missedCases == MissedCases.STAY;
  }

  public Assumptions with(Constant value) {
    return new Assumptions(value, missedCases);
  }

  public Assumptions with(MissedCases value) {
    return new Assumptions(constant, value);
  }
}
