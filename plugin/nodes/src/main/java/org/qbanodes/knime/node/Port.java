package org.qbanodes.knime.node;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.qbanodes.knime.port.StudyPortObject;

/** A port of a node. Its description is HTML. */
public record Port(PortType type, String name, String description) {
  public static Port table(String name, String description) {
    return new Port(BufferedDataTable.TYPE, name, description);
  }

  public static Port optionalTable(String name, String description) {
    return new Port(BufferedDataTable.TYPE_OPTIONAL, name, description);
  }

  public static Port study(String description) {
    return new Port(StudyPortObject.type(false), "Study", description);
  }

  public static Port optionalStudy(String description) {
    return new Port(StudyPortObject.type(true), "Study", description);
  }
}
