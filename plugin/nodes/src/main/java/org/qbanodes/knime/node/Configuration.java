package org.qbanodes.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.qbanodes.common.result.Column;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.knime.table.OutputTables;

/** A node at configure time: the specs that reach it, and those that it announces. */
public final class Configuration {
  private final @Nullable PortObjectSpec[] inputs;
  final List<@Nullable PortObjectSpec> outputs = new ArrayList<>();
  final Variables variables = new Variables();

  Configuration(@Nullable PortObjectSpec[] inputs) {
    this.inputs = inputs;
  }

  public StudySpec study(int port) {
    return optionalStudy(port).orElseThrow();
  }

  public Optional<StudySpec> optionalStudy(int port) {
    return Optional.ofNullable((StudySpec) inputs[port]);
  }

  public DataTableSpec table(int port) {
    return optionalTable(port).orElseThrow();
  }

  public Optional<DataTableSpec> optionalTable(int port) {
    return Optional.ofNullable((DataTableSpec) inputs[port]);
  }

  public void announce(PortObjectSpec spec) {
    outputs.add(spec);
  }

  public void announce(List<Column> columns) {
    announce(OutputTables.spec(columns));
  }

  /** For a table whose columns depend on the data. */
  public void announceUnknown() {
    outputs.add(null);
  }

  /** So that later dialogs can offer the variables, they exist before they have their values. */
  public Variables variables() {
    return variables;
  }
}
