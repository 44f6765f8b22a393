package org.knime.node.parameters.widget.choices;

public final class TypedStringChoice {
  private TypedStringChoice() {}
}
