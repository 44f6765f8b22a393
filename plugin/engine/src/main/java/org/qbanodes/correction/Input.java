package org.qbanodes.correction;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.parameter.Range;

/**
 * A parameter that a {@link Form} asks for.
 *
 * @param groups none, or the two suffixes by which it may differ. The bare key serves both groups.
 * @param optional whether it may be left out, and is 0 then
 */
public record Input(String key, Range range, List<String> groups, boolean optional) {
  public Input {
    groups = List.copyOf(groups);
  }

  static Input of(String key, Range range) {
    return new Input(key, range, List.of(), false);
  }

  static Input of(String key, Range range, List<String> groups) {
    return new Input(key, range, groups, false);
  }

  /** The key of each value that the correction needs: one, or one for each group. */
  public List<String> groupKeys() {
    return groups.isEmpty() ? List.of(key) : groups.stream().map(group -> key + group).toList();
  }

  /** Every key that it may be given by. */
  public List<String> keys() {
    return Stream.concat(Stream.of(key), groupKeys().stream()).distinct().toList();
  }
}
