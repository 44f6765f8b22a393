package org.qbanodes.tabulation;

import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;
import org.qbanodes.document.Section;

/**
 * How a column splits the rows in two. With neither a reference nor {@code allOthers}, the column
 * may hold only one other level.
 *
 * @param level the exposed level, or the case level
 * @param reference the unexposed or non-case level; rows of any third level are then left out
 * @param allOthers whether every other level belongs to the reference group
 */
public record Dichotomy(
    Role role, String column, String level, @Nullable String reference, boolean allOthers) {

  /** What is split, with the plan keys of its two sides. */
  public enum Role {
    EXPOSURE("exposure", "exposed", "unexposed"),
    OUTCOME("outcome", "case", "noncase");

    final String key;
    final String levelKey;
    final String referenceKey;

    Role(String key, String levelKey, String referenceKey) {
      this.key = key;
      this.levelKey = levelKey;
      this.referenceKey = referenceKey;
    }
  }

  public Dichotomy {
    ColumnNames.require(role.key, column);
    requireLevel(role.levelKey, column, level);
    if (reference != null) {
      requireLevel(role.referenceKey, column, reference);
      if (allOthers) {
        throw new InputException(
            "The %s has both the %s level '%s' and allOthers. Keep one of them."
                .formatted(role.key, role.referenceKey, reference));
      }
      if (Levels.same(level, reference)) {
        throw new InputException(
            "The %s level '%s' and the %s level '%s' of column '%s' are the same. Change one."
                .formatted(role.levelKey, level, role.referenceKey, reference, column));
      }
    }
  }

  /** An exposure column that has two levels. */
  public static Dichotomy exposure(String column, String exposed) {
    return new Dichotomy(Role.EXPOSURE, column, exposed, null, false);
  }

  /** An outcome column that has two levels. */
  public static Dichotomy outcome(String column, String caseLevel) {
    return new Dichotomy(Role.OUTCOME, column, caseLevel, null, false);
  }

  public Dichotomy against(String referenceLevel) {
    return new Dichotomy(role, column, level, referenceLevel, false);
  }

  public Dichotomy againstAllOthers() {
    return new Dichotomy(role, column, level, null, true);
  }

  /** Reads the {@code exposure} or {@code outcome} key of a plan's {@code data}. */
  public static Dichotomy read(Role role, Section data) {
    Section section = data.get(role.key);
    if (!section.isMap()) {
      throw section.mustBe("a map, such as {column: NAME, " + role.levelKey + ": LEVEL}");
    }
    section.allow("column", role.levelKey, role.referenceKey, "allOthers");
    return new Dichotomy(
        role,
        section.get("column").text(),
        section.get(role.levelKey).text(),
        section.find(role.referenceKey).map(Section::text).orElse(null),
        section.flag("allOthers"));
  }

  private static void requireLevel(String name, String column, String level) {
    if (Levels.key(level).isEmpty()) {
      throw new InputException(
          "The " + name + " level of column '" + column + "' is empty. Name one of its values.");
    }
  }
}
