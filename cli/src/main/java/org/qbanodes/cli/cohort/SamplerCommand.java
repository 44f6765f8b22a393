package org.qbanodes.cli.cohort;

import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.command.ResultCommand;
import org.qbanodes.cli.output.TextPage;
import org.qbanodes.common.result.ResultTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the two samplers' commands share: the file, the event, the seed and the preview. */
abstract class SamplerCommand extends ResultCommand {
  private static final int PREVIEW_ROWS = 10;

  @Mixin CohortFile file = new CohortFile();
  @Mixin EventOptions event = new EventOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 80,
      description = "The same seed and file give the same sample. Default: one is chosen.")
  @Nullable Long seed;

  static void preview(ResultTable rows, ResultTable leftOut, TextPage page) {
    page.table(rows, PREVIEW_ROWS);
    if (!leftOut.rows().isEmpty()) {
      page.heading("Rows left out").table(leftOut);
    }
  }
}
