package org.qbanodes.data.cohort;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.tabulation.LevelIndex;
import org.qbanodes.data.tabulation.RowOptions;

/**
 * The cells of one column: two bits each while all are 0, 1 or missing, and otherwise nine bytes.
 */
final class Variable {
  /** What a cell holds, and so how its value is to be read. */
  enum Kind {
    MISSING,
    NUMBER,
    /** The value is the number of its level. */
    TEXT,
    /** The value is in milliseconds since 1970, so that differences are exact. */
    DATE
  }

  static final double MILLIS_PER_DAY = 86_400_000;
  private static final Kind[] KINDS = Kind.values();

  private final Set<Kind> kindsSeen = EnumSet.noneOf(Kind.class);
  private final LevelIndex texts;
  private final BitSet ones = new BitSet();
  private final BitSet missing = new BitSet();

  /** Both are empty while the bits hold the column. */
  private double[] values = {};

  private byte[] kinds = {};

  private int size;

  Variable(RowOptions options) {
    texts = new LevelIndex(options);
  }

  /** On its texts, where they are taken as levels. */
  List<Notice> notices(String column) {
    return texts.notices(column);
  }

  void add(Kind kind, double value) {
    kindsSeen.add(kind);
    if (isBinary()
        && (kind == Kind.MISSING || (kind == Kind.NUMBER && (value == 0 || value == 1)))) {
      ones.set(size, value == 1);
      missing.set(size++, kind == Kind.MISSING);
      return;
    }
    if (size >= values.length) {
      grow();
    }
    kinds[size] = (byte) kind.ordinal();
    values[size++] = value;
  }

  private boolean isBinary() {
    return values.length == 0;
  }

  private void grow() {
    double[] moreValues = Arrays.copyOf(values(), Math.max(64, size + size / 2));
    byte[] moreKinds = new byte[moreValues.length];
    for (int row = 0; row < size; row++) {
      moreKinds[row] = (byte) kind(row).ordinal();
    }
    values = moreValues;
    kinds = moreKinds;
  }

  void addText(@Nullable String text) {
    int level = texts.add(text);
    if (level == LevelIndex.MISSING) {
      add(Kind.MISSING, Double.NaN);
    } else {
      add(Kind.TEXT, level);
    }
  }

  int size() {
    return size;
  }

  boolean has(Kind kind) {
    return kindsSeen.contains(kind);
  }

  /** Whether cells of different kinds are present, so that equal values need not be one level. */
  boolean isMixed() {
    return kindsSeen.size() - (has(Kind.MISSING) ? 1 : 0) > 1;
  }

  Kind kind(int row) {
    return !isBinary() ? KINDS[kinds[row]] : missing.get(row) ? Kind.MISSING : Kind.NUMBER;
  }

  /** The first row of a kind that the column is known to have. */
  int firstRow(Kind kind) {
    int row = 0;
    while (kind(row) != kind) {
      row++;
    }
    return row;
  }

  double value(int row) {
    return !isBinary() ? values[row] : missing.get(row) ? Double.NaN : ones.get(row) ? 1 : 0;
  }

  double[] values() {
    double[] all = Arrays.copyOf(values, size);
    if (isBinary()) {
      ones.stream().forEach(row -> all[row] = 1);
      missing.stream().forEach(row -> all[row] = Double.NaN);
    }
    return all;
  }

  /** The cell as a user would write it. */
  String label(int row) {
    return switch (kind(row)) {
      case MISSING -> "";
      case NUMBER -> Numbers.exact(value(row));
      case TEXT -> texts.label((int) values[row]);
      case DATE -> dateLabel(values[row]);
    };
  }

  /** ISO 8601, without the time of day at midnight. */
  static String dateLabel(double millis) {
    LocalDateTime moment =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(millis)), ZoneOffset.UTC);
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
