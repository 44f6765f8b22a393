package org.qbanodes.data.cohort;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.tabulation.LevelIndex;
import org.qbanodes.data.tabulation.RowOptions;

/** The cells of one column, at nine bytes each. */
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
  private double[] values = new double[64];
  private byte[] kinds = new byte[64];
  private int size;

  Variable(RowOptions options) {
    texts = new LevelIndex(options);
  }

  /** On its texts, where they are taken as levels. */
  List<Notice> notices(String column) {
    return texts.notices(column);
  }

  void add(Kind kind, double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
      kinds = Arrays.copyOf(kinds, values.length);
    }
    kindsSeen.add(kind);
    kinds[size] = (byte) kind.ordinal();
    values[size++] = value;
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
    return KINDS[kinds[row]];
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
    return values[row];
  }

  double[] values() {
    return Arrays.copyOf(values, size);
  }

  /** The cell as a user would write it. */
  String label(int row) {
    return switch (kind(row)) {
      case MISSING -> "";
      case NUMBER -> Numbers.exact(values[row]);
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
