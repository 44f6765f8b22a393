package org.knime.core.node;

public interface NodeSettingsRO {
  double getDouble(String key) throws InvalidSettingsException;
}
