package org.qbanodes.bias.selection;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Correction;

/** Who is in the study depends on exposure and outcome. */
public enum Selection implements Bias {
  BIAS;

  @Override
  public String key() {
    return "selection";
  }

  @Override
  public String label() {
    return "Selection bias";
  }

  @Override
  public List<Correction> corrections() {
    List<Correction> all = new ArrayList<>(List.of(new CellProbabilities()));
    all.addAll(List.of(ArmProbabilities.values()));
    all.add(new SelectionFactor());
    all.addAll(List.of(UnselectedGroup.values()));
    return all;
  }
}
