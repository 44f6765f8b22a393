package org.qbanodes.cli;

import org.qbanodes.result.Notice;

/** The notices about the command's options. */
public enum CommandNotice implements Notice.Kind {
  NO_LIMITS,
  OPTION_WITHOUT_EFFECT
}
