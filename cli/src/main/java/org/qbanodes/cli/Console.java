package org.qbanodes.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qbanodes.common.Notice;
import org.qbanodes.common.Progress;
import org.qbanodes.report.text.Sheet;

/** Standard output and standard error of one run, in UTF-8 whatever the locale. */
public final class Console {
  private static final long QUIET_NANOS = 300_000_000;
  private static final long REFRESH_NANOS = 100_000_000;
  private static final int BAR = 30;

  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final Set<Notice> warnings = new LinkedHashSet<>();
  private long nextRefresh = System.nanoTime() + QUIET_NANOS;
  private boolean barShown;

  /** Progress is shown only if standard error is a terminal. */
  public Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  /** Prints a warning, once, and keeps it for the JSON output. */
  public void warn(Notice warning) {
    if (warnings.add(warning)) {
      line("qba: warning: " + warning.text());
    }
  }

  public List<Notice> warnings() {
    return List.copyOf(warnings);
  }

  /** A progress bar for an activity such as "Reading". Short work shows none. */
  public Progress progress(String activity) {
    return terminal ? fraction -> show(activity, fraction) : Progress.NONE;
  }

  OutputStream out() {
    clear();
    return out;
  }

  void error(String message) {
    line("qba: " + message);
  }

  void fault(RuntimeException fault) {
    line("qba: an internal error. Please report it, with the lines below.");
    fault.printStackTrace(err);
  }

  private void line(String text) {
    clear();
    err.print(Sheet.printable(text) + "\n");
  }

  private void show(String activity, double fraction) {
    long now = System.nanoTime();
    if (now - nextRefresh >= 0) {
      nextRefresh = now + REFRESH_NANOS;
      int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
      int filled = percent * BAR / 100;
      String bar = "#".repeat(filled) + "-".repeat(BAR - filled);
      err.print("\r" + activity + " [" + bar + "] " + percent + "%\u001B[K");
      barShown = true;
    }
  }

  private void clear() {
    if (barShown) {
      err.print("\r\u001B[K");
      barShown = false;
    }
  }
}
