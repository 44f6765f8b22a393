package org.knime.node.parameters;

public interface NodeParameters extends WidgetGroup {}
