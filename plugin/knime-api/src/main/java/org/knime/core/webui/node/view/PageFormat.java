package org.knime.core.webui.node.view;

public enum PageFormat {
  AUTO
}
