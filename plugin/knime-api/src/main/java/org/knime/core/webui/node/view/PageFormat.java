package org.knime.core.webui.node.view;

public enum PageFormat {
  ASPECT_RATIO_4BY3
}
