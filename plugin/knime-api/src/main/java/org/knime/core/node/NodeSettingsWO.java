package org.knime.core.node;

public interface NodeSettingsWO {
  void addDouble(String key, double value);
}
