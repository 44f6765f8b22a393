package org.qbanodes.cli.input;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a table file that are not blank, from the first on. */
interface Lines extends Closeable {
  /** What the first lines show. */
  Header header();

  /** The next line, or null at the end. */
  @Nullable Line next() throws IOException;

  /** The mark between cells, or null for a sheet or a SAS file. */
  @Nullable Character delimiter();

  /** The decimal mark of all numbers, or null if each must show its own. */
  default @Nullable Character decimal() {
    return null;
  }
}
