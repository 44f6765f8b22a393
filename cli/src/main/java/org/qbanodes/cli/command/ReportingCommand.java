package org.qbanodes.cli.command;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.output.OutputFile;
import org.qbanodes.cli.output.Results;
import org.qbanodes.presentation.page.Page;
import picocli.CommandLine.Option;

/** A command that can also write its results as a page. */
public abstract class ReportingCommand extends ResultCommand {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 899,
      description = "Also write a report with charts: one file that works offline and prints.")
  private @Nullable Path report;

  /** Does the work, as {@link #compute} would, and hands its page to {@link #report}. */
  protected abstract Results analyse(Console console);

  @Override
  protected final Results compute(Console console) {
    if (report != null) {
      OutputFile.check(report);
    }
    return analyse(console);
  }

  /** Writes the page, if one was asked for, with every warning so far. */
  protected final void report(Console console, Supplier<Page> page) {
    if (report != null) {
      String html = console.word(page.get().withNotices(console.warnings()).html());
      OutputFile.write(report, writer -> writer.write(html));
    }
  }
}
