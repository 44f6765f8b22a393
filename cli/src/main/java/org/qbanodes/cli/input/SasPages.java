package org.qbanodes.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The bytes of a .sas7bdat file, with one thing mended for Parso. A block of column names and
 * formats states a size that leaves out its last 12 bytes. SAS keeps those empty, but R's haven
 * fills them, and Parso would lose the last columns. So each such block gets its full size.
 */
final class SasPages extends InputStream {
  private static final int HEADER_START = 208;
  private static final int MAX_PAGE = 10_000_000;
  private static final int TEXT_BLOCK = -3;

  private final InputStream source;
  private final ByteOrder order;

  /** The bytes in an offset or a length: 8 from a 64-bit SAS, and otherwise 4. */
  private final int word;

  private final int pageLength;
  private int headerLeft;
  private ByteBuffer current;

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
      // Only a page of type 0 can come from haven and describe columns.
      if (headerLeft == 0
          && current.limit() == pageLength
          && current.order(order).getShort(4 * word) == 0) {
        mendTextBlocks();
      }
      headerLeft = 0;
    }
    return current.hasRemaining();
  }

  /** The page lists its blocks, each by its offset, its length and whether it is compressed. */
  private void mendTextBlocks() {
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
      if (sound && current.get(entry + 2 * word) == 0 && wordAt((int) offset) == TEXT_BLOCK) {
        current.putShort((int) offset + word, (short) (length - word));
      }
    }
  }

  private long wordAt(int position) {
    return word == 8 ? current.getLong(position) : current.getInt(position);
  }
}
