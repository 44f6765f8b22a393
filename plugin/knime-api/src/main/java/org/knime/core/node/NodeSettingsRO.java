package org.knime.core.node;

public interface NodeSettingsRO {
  double getDouble(String key) throws InvalidSettingsException;

  int getInt(String key) throws InvalidSettingsException;

  String getString(String key) throws InvalidSettingsException;

  String[] getStringArray(String key) throws InvalidSettingsException;

  boolean getBoolean(String key, boolean absent);

  String getString(String key, String absent);

  String[] getStringArray(String key, String... absent);

  boolean containsKey(String key);

  NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;
}
