package org.qbanodes.knime.mantelhaenszel;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class MantelHaenszelParameters implements NodeParameters {

  @Widget(
      title = "Exact and mid-p results",
      description =
          "Adds the conditional maximum-likelihood odds or rate ratio, with exact and mid-p intervals and tests. For one stratum this is Fisher's test. It needs whole counts.")
  boolean exact;

  @Widget(
      title = "Test-based intervals",
      description =
          "Adds Miettinen's interval, estimate to the power 1 ± z/χ, as older texts print it.")
  boolean testBased;
}
