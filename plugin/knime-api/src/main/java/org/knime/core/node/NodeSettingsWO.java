package org.knime.core.node;

public interface NodeSettingsWO {
  void addDouble(String key, double value);

  void addInt(String key, int value);

  void addString(String key, String value);

  void addStringArray(String key, String... values);

  void addBoolean(String key, boolean value);

  NodeSettingsWO addNodeSettings(String key);
}
