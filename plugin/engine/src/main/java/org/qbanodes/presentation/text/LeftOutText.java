package org.qbanodes.presentation.text;

import java.util.List;
import org.qbanodes.data.table.LeftOut;

/** The rows of the input that were not counted, for a reader. */
public final class LeftOutText {
  private LeftOutText() {}

  /** Writes nothing if there are none. */
  public static void write(Sheet page, List<LeftOut> account) {
    if (!account.isEmpty()) {
      page.caption("Rows of the input that were left out")
          .grid(
              "lr",
              List.of("Left out", "Rows"),
              account.stream()
                  .map(line -> List.of(line.reason(), Digits.count(line.rows())))
                  .toList());
    }
  }
}
