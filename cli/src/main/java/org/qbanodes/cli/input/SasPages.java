package org.qbanodes.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/**
 * The bytes of a .sas7bdat file on their way to Parso, which gets two things wrong.
 *
 * <p>A block of column names and formats states a size that leaves out its last 12 bytes. SAS keeps
 * those empty, but R's haven fills them, and Parso would lose the last columns. So each such block
 * gets its full size. And Parso looks for the number of deleted rows in the wrong place.
 */
final class SasPages extends InputStream {
  private static final int HEADER_START = 208;
  private static final int MAX_PAGE = 10_000_000;
  private static final int TEXT_BLOCK = -3;
  private static final int ROWS_BLOCK = 0xF7F7F7F7;

  /** The types of page that may describe the data set. */
  private static final Set<Integer> DESCRIBING = Set.of(0, 128, 512, 640, 16384);

  private final InputStream source;
  private final ByteOrder order;

  /** The bytes in an offset or a length: 8 from a 64-bit SAS, and otherwise 4. */
  private final int word;

  private final int pageLength;
  private int headerLeft;
  private ByteBuffer current;
  private long deletedRows = -1;

  /**
   * @throws IndexOutOfBoundsException if the header is damaged
   */
  SasPages(InputStream source) throws IOException {
    this.source = source;
    current = ByteBuffer.wrap(source.readNBytes(HEADER_START));
    order = current.get(37) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    word = current.get(32) == '3' ? 8 : 4;
    int lengths = current.get(35) == '3' ? 200 : 196;
    headerLeft = current.order(order).getInt(lengths) - HEADER_START;
    pageLength = current.getInt(lengths + 4);
    if (headerLeft <= 0 || headerLeft > MAX_PAGE || pageLength < 512 || pageLength > MAX_PAGE) {
      throw new IndexOutOfBoundsException("The length of the header or of a page");
    }
  }

  /** Known once the columns have been read. */
  long deletedRows() {
    return Math.max(0, deletedRows);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? current.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    if (!current.hasRemaining()) {
      current = ByteBuffer.wrap(source.readNBytes(headerLeft > 0 ? headerLeft : pageLength));
      if (headerLeft == 0
          && current.limit() == pageLength
          && DESCRIBING.contains((int) current.order(order).getShort(4 * word))) {
        seeBlocks();
      }
      headerLeft = 0;
    }
    return current.hasRemaining();
  }

  /** The page lists its blocks, each by its offset, its length and whether it is compressed. */
  private void seeBlocks() {
    int first = 4 * word + 8;
    int blocks = Math.min(current.getShort(4 * word + 4), (pageLength - first) / (3 * word));
    for (int entry = first; entry < first + blocks * 3 * word; entry += 3 * word) {
      long offset = wordAt(entry);
      long length = wordAt(entry + word);
      boolean sound =
          offset > 0
              && length > 2 * word
              && length <= Short.MAX_VALUE
              && offset <= pageLength - length;
      if (sound && current.get(entry + 2 * word) == 0) {
        see((int) offset, (int) length);
      }
    }
  }

  private void see(int block, int length) {
    if (wordAt(block) == TEXT_BLOCK) {
      current.putShort(block + word, (short) (length - word));
    } else if (deletedRows < 0
        && length >= 8 * word
        && (current.getInt(block) == ROWS_BLOCK || (int) wordAt(block) == ROWS_BLOCK)) {
      deletedRows = wordAt(block + 7 * word);
    }
  }

  private long wordAt(int position) {
    return word == 8 ? current.getLong(position) : current.getInt(position);
  }
}
