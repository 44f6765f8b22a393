package org.qbanodes.bias.missing;

import java.util.List;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Correction;

/** The values that are missing differ from those of similar people whose values were recorded. */
public enum NotMissingAtRandom implements Bias {
  BIAS;

  @Override
  public String key() {
    return "missing-values";
  }

  @Override
  public String label() {
    return "Values missing not at random";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(new CovariateShift(), MissingOutcomes.COUNTED, MissingOutcomes.STATED);
  }
}
