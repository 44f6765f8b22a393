package org.qbanodes.knime.node;

import org.qbanodes.common.Notice;

/** The notices about how nodes are wired. */
public enum NodeNotice implements Notice.Kind {
  UNUSED_PARAMETER_TABLE
}
