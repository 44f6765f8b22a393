package org.qbanodes.tabulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the {@link Levels} of one column from 0, in the order in which they are met. A value that
 * was met before costs one hash look-up. Values must be immutable.
 */
public final class LevelIndex {
  /** The number of a missing value. */
  public static final int MISSING = -1;

  /** Spellings that are remembered beyond one for each level. */
  private static final int SPARE_SPELLINGS = 10_000;

  private final Map<Object, Integer> byValue = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<String> keys = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  /** The number of this value's level, which is added if it is new; or {@link #MISSING}. */
  public int add(@Nullable Object value) {
    if (value == null) {
      return MISSING;
    }
    Integer known = byValue.get(value);
    return known != null ? known : learn(value);
  }

  /** The number of a level that was added, or {@link #MISSING}. */
  public int find(@Nullable Object value) {
    return byKey.getOrDefault(Levels.key(value), MISSING);
  }

  public int size() {
    return labels.size();
  }

  /** Of a level's spellings the first in Unicode order, so that row order does not matter. */
  public String label(int level) {
    return labels.get(level);
  }

  /** The levels' numbers, sorted by {@link Levels#ORDER}. */
  public int[] sorted() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparing(keys::get, Levels.ORDER))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int learn(Object value) {
    String label = Levels.label(value);
    String key = Levels.key(label);
    Integer level = key.isEmpty() ? Integer.valueOf(MISSING) : byKey.get(key);
    if (level == null) {
      level = size();
      String shared = key.equals(label) ? label : key;
      byKey.put(shared, level);
      keys.add(shared);
      labels.add(label);
    } else if (level != MISSING && label.compareTo(labels.get(level)) < 0) {
      labels.set(level, label);
    }
    if (byValue.size() < size() + SPARE_SPELLINGS) {
      byValue.put(value, level);
    }
    return level;
  }
}
