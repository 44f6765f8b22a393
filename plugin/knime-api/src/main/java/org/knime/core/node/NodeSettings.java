package org.knime.core.node;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
  public NodeSettings(String key) {}

  @Override
  public native double getDouble(String key);

  @Override
  public native int getInt(String key);

  @Override
  public native String getString(String key);

  @Override
  public native String[] getStringArray(String key);

  @Override
  public native boolean getBoolean(String key, boolean absent);

  @Override
  public native String getString(String key, String absent);

  @Override
  public native String[] getStringArray(String key, String... absent);

  @Override
  public native boolean containsKey(String key);

  @Override
  public native NodeSettings getNodeSettings(String key) throws InvalidSettingsException;

  @Override
  public native void addDouble(String key, double value);

  @Override
  public native void addInt(String key, int value);

  @Override
  public native void addString(String key, String value);

  @Override
  public native void addStringArray(String key, String... values);

  @Override
  public native void addBoolean(String key, boolean value);

  @Override
  public native NodeSettingsWO addNodeSettings(String key);
}
