package org.qbanodes.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text with any run of spaces or tabs between its cells, as R's {@code read.table} takes it. A cell
 * that is empty or holds a space needs double quotes. A quote inside it is doubled or written \".
 */
final class SpacedRecords implements Records {
  private static final int END = -1;

  private final Reader text;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int filled;
  private long number = 1;

  SpacedRecords(Reader text) {
    this.text = text;
  }

  @Override
  public @Nullable Line next() throws IOException {
    while (peek() != END) {
      Line line = line();
      if (line.width() > 0) {
        return line;
      }
    }
    return null;
  }

  private Line line() throws IOException {
    List<String> cells = new ArrayList<>();
    int indent = skipSpaces();
    boolean firstQuoted = peek() == '"';
    while (!endsLine(peek())) {
      if (cells.size() == MAX_CELLS) {
        throw Records.tooManyCells(number);
      }
      cells.add(take('"') ? quoted() : bare());
      skipSpaces();
    }
    take('\r');
    take('\n');
    return new Line(number++, cells.toArray(String[]::new), indent, firstQuoted);
  }

  private String bare() throws IOException {
    cell.setLength(0);
    while (!endsCell(peek())) {
      keep(buffer[position++]);
    }
    return cell.toString();
  }

  private String quoted() throws IOException {
    cell.setLength(0);
    while (!endsLine(peek())) {
      char next = buffer[position++];
      if (next == '"' && endsCell(peek())) {
        return cell.toString();
      }
      if ((next == '"' || next == '\\') && take('"')) {
        keep('"');
      } else if (next == '"') {
        break;
      } else {
        keep(next);
      }
    }
    throw Records.badQuotes(number);
  }

  private void keep(char character) {
    if (cell.append(character).length() > MAX_CELL) {
      throw Records.cellTooLong(number);
    }
  }

  private int skipSpaces() throws IOException {
    int count = 0;
    for (; isSpace(peek()); count++) {
      position++;
    }
    return count;
  }

  private boolean take(char expected) throws IOException {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  private int peek() throws IOException {
    if (position == filled) {
      filled = Math.max(0, text.read(buffer));
      position = 0;
    }
    return position == filled ? END : buffer[position];
  }

  private static boolean endsCell(int character) {
    return isSpace(character) || endsLine(character);
  }

  private static boolean endsLine(int character) {
    return character == END || character == '\n' || character == '\r';
  }

  /** Text that was copied from a web page is aligned with no-break spaces. */
  private static boolean isSpace(int character) {
    return character == ' ' || character == '\t' || character == '\u00A0';
  }
}
