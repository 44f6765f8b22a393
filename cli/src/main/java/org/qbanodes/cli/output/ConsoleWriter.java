package org.qbanodes.cli.output;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Writes to a console in its own encoding. What that lacks never becomes a question mark, which
 * would hide a minus sign or make two labels alike: our own signs get a plain spelling, and any
 * other character its number, as in {@code <U+3042>}.
 */
public final class ConsoleWriter extends FilterWriter {
  private final CharsetEncoder encoder;
  private char high;

  private ConsoleWriter(OutputStream stream, Charset encoding) {
    super(new OutputStreamWriter(stream, encoding));
    encoder = encoding.newEncoder();
  }

  public static Writer of(OutputStream stream, Charset encoding) {
    return encoding.equals(StandardCharsets.UTF_8)
        ? OutputFile.utf8(stream)
        : new ConsoleWriter(stream, encoding);
  }

  @Override
  public void write(int unit) throws IOException {
    char character = (char) unit;
    if (character < 0x80) {
      out.write(character);
    } else if (Character.isHighSurrogate(character)) {
      high = character;
    } else {
      int point =
          Character.isLowSurrogate(character) ? Character.toCodePoint(high, character) : character;
      String text = Character.toString(point);
      out.write(encoder.canEncode(text) ? text : spelling(point));
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    write(new String(text, offset, length), 0, length);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      write(text.charAt(i));
    }
  }

  private static String spelling(int point) {
    return switch (point) {
      case '–', '—', '−' -> "-";
      case '×' -> "x";
      case '·' -> "*";
      case '‘', '’' -> "'";
      case '“', '”' -> "\"";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≈' -> "~";
      case '±' -> "+/-";
      case '→' -> "->";
      case '…' -> "...";
      case '∞' -> "Inf";
      case '²' -> "^2";
      case 'χ' -> "chi";
      case 'ρ' -> "rho";
      case 'Σ' -> "sum ";
      case '\u00A0', '\u2009', '\u202F' -> " ";
      case '\uFEFF' -> "";
      default -> "<U+%04X>".formatted(point);
    };
  }
}
