package org.qbanodes.bias.correction;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.data.table.Design;

/**
 * A parameter that a {@link Correction} asks for.
 *
 * @param meaning in a reviewer's words, who need not know the key
 * @param groups none, or the two suffixes by which it may differ. The bare key serves both groups.
 * @param advice what to say if it alone is missing; empty to list the choices
 */
public record Input(
    String key, String meaning, Range range, List<String> groups, Role role, String advice) {
  /** The suffixes of a parameter that may differ between the exposed and the unexposed. */
  public static final List<String> ARMS = List.of("Exposed", "Unexposed");

  /** The suffixes of a parameter that may differ between cases and non-cases. */
  public static final List<String> OUTCOMES = List.of("Cases", "Noncases");

  /** What sets a parameter apart from the usual one, which is required and serves any stratum. */
  public enum Role {
    USUAL,
    /** It may be left out, and is 0 then. */
    OPTIONAL,
    /** It is a number of people, so each stratum needs its own. */
    HEAD_COUNT
  }

  public Input {
    groups = List.copyOf(groups);
  }

  public static Input of(String key, String meaning, Range range) {
    return new Input(key, meaning, range, List.of(), Role.USUAL, "");
  }

  public Input by(List<String> suffixes) {
    return new Input(key, meaning, range, suffixes, role, advice);
  }

  public Input as(Role other) {
    return new Input(key, meaning, range, groups, other, advice);
  }

  public Input advising(String sentence) {
    return new Input(key, meaning, range, groups, role, sentence);
  }

  public boolean optional() {
    return role == Role.OPTIONAL;
  }

  /** The key of each value that the correction needs: one, or one for each group. */
  public List<String> groupKeys() {
    return groups.isEmpty() ? List.of(key) : groups.stream().map(group -> key + group).toList();
  }

  /** Every key that it may be given by. */
  public List<String> keys() {
    return Stream.concat(Stream.of(key), groupKeys().stream()).distinct().toList();
  }

  /** The meaning of one of its {@link #keys}, such as "sensitivity in cases". */
  public String meaning(String given, Design design) {
    String group = given.substring(key.length());
    return group.isEmpty() ? meaning : meaning + " in " + CellWords.group(group, design);
  }
}
