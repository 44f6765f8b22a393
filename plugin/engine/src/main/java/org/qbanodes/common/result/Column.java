package org.qbanodes.common.result;

/** A column of a {@link ResultTable}. Its name is the JSON field and the KNIME column. */
public record Column(String name, Type type) {
  /** The cells' class: String, Double or Long. */
  public enum Type {
    TEXT,
    NUMBER,
    INTEGER
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }
}
