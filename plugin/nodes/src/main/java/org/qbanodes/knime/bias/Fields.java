package org.qbanodes.knime.bias;

/** For callers that do not yet import the class in the package {@code table}. */
final class Fields {
  private Fields() {}

  static <T> T get(Object holder, String name, Class<T> type) {
    return org.qbanodes.knime.table.Fields.get(holder, name, type);
  }

  static String title(Object holder, String name) {
    return org.qbanodes.knime.table.Fields.title(holder, name);
  }
}
