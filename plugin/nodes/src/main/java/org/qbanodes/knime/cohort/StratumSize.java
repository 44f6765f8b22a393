package org.qbanodes.knime.cohort;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.qbanodes.common.InputException;

/** A number of people in one stratum. */
@LoadDefaultsForAbsentFields
public final class StratumSize implements NodeParameters {

  @Widget(
      title = "Stratum",
      description =
          "Its value. With several columns, their values with a slash between spaces, as in F / old.")
  String stratum = "";

  @Widget(title = "People", description = "The number for this stratum.")
  long people;

  public static Map<String, Long> byStratum(StratumSize[] sizes) {
    Map<String, Long> people = new LinkedHashMap<>();
    for (StratumSize size : sizes) {
      if (people.put(size.stratum, size.people) != null) {
        throw new InputException("Stratum '" + size.stratum + "' is listed twice. Remove one.");
      }
    }
    return people;
  }
}
