package org.qbanodes.cli.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a SAS file as they are stored. All text, that of names too, has one character for
 * each byte, since the file may not say how it is encoded.
 */
interface SasRows {
  /** A column, with the name of its SAS format, which may be empty. */
  record Variable(String name, String format) {}

  List<Variable> variables();

  /** The encoding that the file declares, if any. */
  @Nullable Charset encoding();

  /** The next row, or null at the end. A value is a Number or a String; null or NaN is missing. */
  @Nullable Object @Nullable [] next() throws IOException;
}
