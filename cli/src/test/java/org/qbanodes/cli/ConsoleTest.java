package org.qbanodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.command.Console;

class ConsoleTest {
  private static final String TEXT = "−1 – ∞ é あ 𠮷";

  /** The properties are those that Java sets: 17 in the first rows, and 21 in the others. */
  @ParameterizedTest
  @CsvSource({
    "native.encoding=Cp1252 sun.STREAM.encoding=cp437, cp437, -1 - ∞ é <U+3042> <U+20BB7>",
    "native.encoding=MS932 sun.STREAM.encoding=ms932, ms932, -1 - ∞ <U+00E9> あ <U+20BB7>",
    "native.encoding=Cp1252 sun.STREAM.encoding=cp65001, UTF-8, " + TEXT,
    "native.encoding=MS932, UTF-8, " + TEXT,
    "native.encoding=Cp1252 STREAM.encoding=cp850, cp850, -1 - Inf é <U+3042> <U+20BB7>",
    "native.encoding=Cp1252 STREAM.encoding=Cp1252, UTF-8, " + TEXT,
    "native.encoding=ISO-8859-1 STREAM.encoding=ISO-8859-1 qba.terminal=true"
        + " qba.outputTerminal=true, ISO-8859-1, -1 - Inf é <U+3042> <U+20BB7>"
  })
  void aConsoleGetsItsOwnEncodingAndAFileUtf8(String properties, Charset encoding, String shown)
      throws IOException {
    Properties system = new Properties();
    String lines = properties.replace(' ', '\n');
    system.load(new StringReader(lines.replace("STREAM", "stdout")));
    system.load(new StringReader(lines.replace("STREAM", "stderr")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = Console.of(out, err, system);
    console.print(writer -> writer.write(TEXT));
    console.error(TEXT);
    assertThat(out.toString(encoding)).isEqualTo(shown);
    assertThat(err.toString(encoding)).isEqualTo("qba: " + shown + "\n");
  }
}
