package org.qbanodes.cli.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;

/** Delimited text. The delimiter is the one that gives the most likely {@link Header}. */
final class DelimitedLines implements Lines {
  private static final int HEAD = 1 << 18;
  private static final int MAX_CELLS = 100_000;

  /** Follows the file as a line of its own, unless a quote that is never closed swallows it. */
  private static final String END = "\uFFFF";

  private final Reader text;
  private final Header header;
  private final char delimiter;
  private final Cells cells = new Cells();
  private final Iterator<Line> lines;

  DelimitedLines(Reader text, FileFormat format, List<String> wanted) throws IOException {
    this.text = text;
    String head = InputFile.read(text, HEAD);
    if (head.isBlank()) {
      throw new InputException("The file is empty. Export it again.");
    }
    boolean declares = head.length() > 5 && head.regionMatches(true, 0, "sep=", 0, 4);
    String candidates = declares && head.charAt(4) != '"' ? head.substring(4, 5).trim() : "";
    if (format.delimiter() != null) {
      candidates = format.delimiter().toString();
    }
    Header best = null;
    char chosen = ',';
    for (char candidate : (candidates.isEmpty() ? ",;\t|" : candidates).toCharArray()) {
      if (candidate == ','
          || candidate == ';'
          || !candidates.isEmpty()
          || head.indexOf(candidate) >= 0) {
        Header found = Header.find(sample(head, candidate), wanted, format.headerRow());
        if (found != null && (best == null || Header.LIKELIHOOD.compare(found, best) > 0)) {
          best = found;
          chosen = candidate;
        }
      }
    }
    if (best == null) {
      throw new InputException(Header.notFound(format));
    }
    header = best;
    delimiter = chosen;
    Reader whole = new Joined(new StringReader(head), text, new StringReader("\n" + END));
    lines = parser(head, delimiter).build(cells, whole).iterator();
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public Character delimiter() {
    return delimiter;
  }

  @Override
  public @Nullable Line next() {
    try {
      while (lines.hasNext()) {
        Line line = lines.next();
        if (line.cells.length > 0 && line.cells[line.cells.length - 1].endsWith(END)) {
          if (line.cells.length > 1 || !line.cells[0].equals(END)) {
            throw badQuotes(null);
          }
        } else if (line.width() > 0) {
          return line;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : badQuotes(e);
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private InputException badQuotes(@Nullable Exception cause) {
    String message =
        "Line %s has a quote (\") that is not closed where its cell ends. Close it, and double any"
                .formatted(cells.lineNumber())
            + " quote inside a quoted cell.";
    return cause == null ? new InputException(message) : new InputException(message, cause);
  }

  /** The parser that allows spaces around quotes is slower, so it serves only where needed. */
  private static CsvReader.CsvReaderBuilder parser(String head, char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .commentCharacter('\uFFFE')
        .allowExtraFields(true)
        .allowMissingFields(true)
        .maxBufferSize(1 << 22)
        .trimWhitespacesAroundQuotes(
            delimiter != ' '
                && (head.contains(delimiter + " \"") || head.contains("\" " + delimiter)));
  }

  private static List<Line> sample(String head, char delimiter) {
    List<Line> sample = new ArrayList<>();
    try {
      for (Line line : parser(head, delimiter).build(new Cells(), head)) {
        if (line.width() > 0 && sample.add(line) && sample.size() == Header.SAMPLE) {
          return sample;
        }
      }
    } catch (CsvParseException ignored) {
      // Another delimiter may fit. If not, reading the file names the line.
      return sample;
    }
    boolean cutShort = head.length() >= HEAD && sample.size() > 1;
    return cutShort ? sample.subList(0, sample.size() - 1) : sample;
  }

  private static final class Cells extends AbstractBaseCsvCallbackHandler<Line> {
    private String[] cells = new String[16];

    long lineNumber() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      if (index == cells.length) {
        if (index > MAX_CELLS) {
          throw new InputException(
              "Line " + lineNumber() + " has over " + MAX_CELLS + " cells. Check its line ends.");
        }
        cells = Arrays.copyOf(cells, 2 * index);
      }
      cells[index] = new String(text, offset, length);
    }

    @Override
    protected void handleEmpty() {
      cells[0] = "";
    }

    @Override
    protected Line buildRecord() {
      return new Line(lineNumber(), Arrays.copyOf(cells, getFieldCount()));
    }
  }

  /** Several readers, one after the other. */
  private static final class Joined extends Reader {
    private final Deque<Reader> parts;

    Joined(Reader... parts) {
      this.parts = new ArrayDeque<>(List.of(parts));
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      for (; !parts.isEmpty(); parts.removeFirst()) {
        int count = parts.getFirst().read(target, offset, length);
        if (count >= 0) {
          return count;
        }
      }
      return -1;
    }

    @Override
    public void close() {
      parts.clear();
    }
  }
}
