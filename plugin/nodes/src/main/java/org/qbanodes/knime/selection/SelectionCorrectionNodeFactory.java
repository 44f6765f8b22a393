package org.qbanodes.knime.selection;

import org.qbanodes.knime.bias.CorrectionNodeFactory;

/** Corrects a Study for selection. */
public final class SelectionCorrectionNodeFactory
    extends CorrectionNodeFactory<SelectionCorrectionParameters> {
  public SelectionCorrectionNodeFactory() {
    super(
        SelectionCorrectionParameters.class,
        "Selection Correction",
        "Corrects a Study for who took part, or who was lost.",
        """
        Restores the source population: it divides each cell by its probability of selection, or adds \
        back the group that was not selected.""",
        "selection bias",
        "participation",
        "loss to follow-up",
        "non-response");
  }
}
