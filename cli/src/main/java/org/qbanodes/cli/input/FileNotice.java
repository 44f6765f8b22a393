package org.qbanodes.cli.input;

import org.qbanodes.common.result.Notice;

/** The notices about reading a file. */
public enum FileNotice implements Notice.Kind {
  TITLE_ABOVE_HEADER,
  ENCODING_GUESSED,
  ROW_NAMES_ASSUMED,
  ROW_NAMES_POSSIBLE
}
