package org.qbanodes.knime.number;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.qbanodes.simulation.SimulationSettings;

/** Stores a text field as the integer "iterations". A spinner would turn 50 into 100. */
public final class IterationsText implements NodeParametersPersistor<String> {
  public static final String DEFAULT = Long.toString(SimulationSettings.DEFAULT_ITERATIONS);

  private static final String KEY = "iterations";

  /** 0, which the engine refuses, for what is no integer. */
  public static int count(String text) {
    return text.strip().matches("-?\\d{1,9}") ? Integer.parseInt(text.strip()) : 0;
  }

  @Override
  public String load(NodeSettingsRO settings) throws InvalidSettingsException {
    return Integer.toString(settings.getInt(KEY));
  }

  @Override
  public void save(String text, NodeSettingsWO settings) {
    settings.addInt(KEY, count(text));
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{KEY}};
  }
}
