package org.qbanodes.bias.confounding;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Correction;

/** Something that was not measured bears on both exposure and outcome. */
public enum Confounding implements Bias {
  BIAS;

  @Override
  public String key() {
    return "confounding";
  }

  @Override
  public String label() {
    return "Unmeasured confounding";
  }

  @Override
  public List<Correction> corrections() {
    return Stream.<Correction>concat(
            Stream.of(BinaryConfounder.values()),
            Stream.of(new ConfounderLevels(), new ContinuousConfounder()))
        .toList();
  }
}
