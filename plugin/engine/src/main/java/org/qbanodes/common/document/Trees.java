package org.qbanodes.common.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of which a {@link DocumentWriter}'s trees are made, and by which they are read back.
 */
public final class Trees {
  private Trees() {}

  /** An ordered map from keys and values in turn. A null value leaves its key out. */
  public static Map<String, Object> map(@Nullable Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      Object value = entries[i + 1];
      if (value != null) {
        map.put(String.valueOf(entries[i]), value);
      }
    }
    return map;
  }

  /** As texts, since JSON has neither NaN nor infinity. */
  public static List<String> numbers(double... values) {
    return DoubleStream.of(values).mapToObj(Double::toString).toList();
  }

  /** What {@link #numbers(double...)} wrote under this key. */
  public static double[] numbers(Section saved, String key) {
    return saved.get(key).texts().stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** An optional text; empty if it is absent. */
  public static String text(Section saved, String key) {
    return saved.find(key).map(Section::text).orElse("");
  }

  /** Each item of an optional list. */
  public static <T> List<T> list(Section saved, String key, Function<Section, T> item) {
    return saved.find(key).map(Section::items).orElse(List.of()).stream().map(item).toList();
  }
}
