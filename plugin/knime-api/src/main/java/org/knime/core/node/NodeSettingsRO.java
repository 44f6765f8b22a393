package org.knime.core.node;

public interface NodeSettingsRO {
  double getDouble(String key) throws InvalidSettingsException;

  int getInt(String key) throws InvalidSettingsException;

  String getString(String key) throws InvalidSettingsException;

  String[] getStringArray(String key) throws InvalidSettingsException;
}
