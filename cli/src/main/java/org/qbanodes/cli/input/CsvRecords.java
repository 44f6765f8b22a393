package org.qbanodes.cli.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.output.FormulaGuard;
import org.qbanodes.common.input.InputException;

/**
 * Text with one mark between its cells. Spaces around a quoted cell are dropped, wherever it is.
 *
 * <p>The parser that allows such spaces is the slower of FastCSV's two. They agree on text without
 * quotes, so the faster one reads until the first quote comes in sight.
 */
final class CsvRecords implements Records {
  /** Follows the text as a line of its own, unless a quote that is never closed swallows it. */
  private static final String END = "\uFFFF";

  /** The cells of one ASCII character, which most of a table of indicators are. */
  private static final String[] SINGLE =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  private final char delimiter;
  private final Chunks text;
  private final Cells cells = new Cells();
  private Iterator<Line> lines;
  private long linesBefore;

  CsvRecords(Reader source, char delimiter) {
    this.delimiter = delimiter;
    text = new Chunks(source);
    lines = parser(false);
  }

  @Override
  public @Nullable Line next() {
    try {
      while (lines.hasNext()) {
        Line line = lines.next();
        if (line.cells.length == 0 || !line.cells[line.cells.length - 1].endsWith(END)) {
          if (line.width() > 0) {
            return line;
          }
        } else if (line.cells.length > 1 || !line.cells[0].equals(END)) {
          throw Records.badQuotes(line.number);
        } else if (text.phase == Phase.PAUSED) {
          linesBefore = line.number - 1;
          text.phase = Phase.ANY_TEXT;
          lines = parser(delimiter != ' ');
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw refusal(e.getCause());
    }
  }

  private Iterator<Line> parser(boolean spacesAroundQuotes) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .commentCharacter('\uFFFE')
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(MAX_CELL)
        .trimWhitespacesAroundQuotes(spacesAroundQuotes)
        .build(cells, text)
        .iterator();
  }

  private InputException refusal(@Nullable Throwable cause) {
    if (cause instanceof InputException refusal) {
      return refusal;
    }
    if (cause instanceof OutOfMemoryError error) {
      throw error;
    }
    if (cause == null || !String.valueOf(cause.getMessage()).contains("maximum buffer size")) {
      return Records.badQuotes(cells.lineNumber());
    }
    return text.hasLongLine
        ? Records.cellTooLong(cells.lineNumber())
        : new InputException(
            ("Line %s begins a cell that runs over many lines, and past the limit of 4 million"
                    + " characters. Shorten it, or if it should end sooner, close its quote (\").")
                .formatted(cells.lineNumber()));
  }

  private final class Cells extends AbstractBaseCsvCallbackHandler<Line> {
    private String[] found = new String[16];
    private boolean firstQuoted;

    long lineNumber() {
      return linesBefore + getStartingLineNumber();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      if (index == found.length) {
        if (index > MAX_CELLS) {
          throw Records.tooManyCells(lineNumber());
        }
        found = Arrays.copyOf(found, 2 * index);
      }
      firstQuoted = index == 0 ? quoted : firstQuoted;
      if (length == 1 && text[offset] < SINGLE.length) {
        found[index] = SINGLE[text[offset]];
        return;
      }
      String cell = new String(text, offset, length);
      found[index] = length > 1 && text[offset] == '\'' ? FormulaGuard.remove(cell) : cell;
    }

    @Override
    protected void handleEmpty() {
      found[0] = "";
    }

    @Override
    protected Line buildRecord() {
      return new Line(lineNumber(), Arrays.copyOf(found, getFieldCount()), 0, firstQuoted);
    }
  }

  private enum Phase {
    /** Whole lines without a quote are passed on. */
    NO_QUOTES,
    /** The first parser has been given its end. */
    PAUSED,
    ANY_TEXT
  }

  /** The text, as one parser after the other is to see it. */
  private static final class Chunks extends Reader {
    private final Reader source;
    private final char[] buffer = new char[1 << 16];
    private Phase phase = Phase.NO_QUOTES;
    private String chunk = "";
    private int position;
    private String held = "";
    private boolean ended;
    private long lineLength;
    private boolean hasLongLine;

    Chunks(Reader source) {
      this.source = source;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      while (position == chunk.length()) {
        if (phase == Phase.PAUSED || (ended && held.isEmpty())) {
          return -1;
        }
        advance();
      }
      int count = Math.min(length, chunk.length() - position);
      chunk.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    private void advance() throws IOException {
      held += fetch();
      int end = phase == Phase.ANY_TEXT ? held.length() : held.lastIndexOf('\n') + 1;
      if (phase == Phase.NO_QUOTES && (ended || end == 0 || held.indexOf('"') >= 0)) {
        phase = Phase.PAUSED;
        chunk = END + "\n";
      } else {
        chunk = held.substring(0, end);
        held = held.substring(end);
      }
      position = 0;
    }

    private String fetch() throws IOException {
      if (ended) {
        return "";
      }
      int count = source.read(buffer);
      if (count < 0) {
        ended = true;
        return "\n" + END;
      }
      int lineStart = count;
      while (lineStart > 0 && buffer[lineStart - 1] != '\n' && buffer[lineStart - 1] != '\r') {
        lineStart--;
      }
      hasLongLine |= lineLength + count >= MAX_CELL;
      lineLength = lineStart == 0 ? lineLength + count : count - lineStart;
      return new String(buffer, 0, count);
    }

    @Override
    public void close() {
      // The source is closed by its owner.
    }
  }
}
