package org.qbanodes.cli.command;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The encoding of standard output or error: a console's own, and UTF-8 for a file or a pipe. */
final class ConsoleEncoding {
  private ConsoleEncoding() {}

  /**
   * Java 17 sets {@code sun.stdout.encoding} for a console alone. From 19 on, {@code
   * stdout.encoding} is always set: to the console's name for its code page on Windows, and
   * otherwise to the very text of {@code native.encoding}. There bin/qba says what is a terminal.
   *
   * @param stream "stdout" or "stderr"
   */
  static Charset of(String stream, boolean terminal, Properties system) {
    String name = system.getProperty("sun." + stream + ".encoding");
    if (name == null) {
      String always = system.getProperty(stream + ".encoding");
      boolean own = always != null && !always.equals(system.getProperty("native.encoding"));
      name = terminal || own ? always : null;
    }
    try {
      return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      // Such as cp65001, which is Windows's name for UTF-8.
      return StandardCharsets.UTF_8;
    }
  }
}
