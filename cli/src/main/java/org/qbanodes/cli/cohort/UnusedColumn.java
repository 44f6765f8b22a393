package org.qbanodes.cli.cohort;

import java.util.List;
import java.util.function.Consumer;
import org.qbanodes.cli.input.TableFile;

/**
 * Notices that a file has a sampler's weights or offsets, which the command was not told to use.
 */
final class UnusedColumn implements Consumer<TableFile> {
  private final int position;
  private final String neutral;
  private boolean matters;

  /**
   * @param neutral the value that changes nothing
   */
  UnusedColumn(TableFile table, String name, String neutral, List<String> used) {
    int found = table.header().indexOf(name);
    position = used.stream().anyMatch(column -> table.column(column) == found) ? -1 : found;
    this.neutral = neutral;
  }

  @Override
  public void accept(TableFile table) {
    if (position >= 0 && !matters) {
      String text = table.text(position);
      matters = text != null && !text.equals(neutral);
    }
  }

  boolean matters() {
    return matters;
  }
}
