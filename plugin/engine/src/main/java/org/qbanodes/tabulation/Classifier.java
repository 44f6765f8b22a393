package org.qbanodes.tabulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;

/**
 * Applies a {@link Dichotomy} to a column's values, in bounded memory however many levels it has.
 * Values must be immutable. Call {@link #check} after the last one.
 */
public final class Classifier {
  /** Where a value belongs. */
  public enum Side {
    /** Exposed, or a case. */
    INDEX,
    REFERENCE,
    /** Neither the chosen level nor the named reference. */
    OTHER,
    MISSING
  }

  private static final int MAX_REMEMBERED = 20_000;

  private final Dichotomy dichotomy;
  private final String indexKey;
  private final String referenceKey;
  private final Map<Object, Side> remembered = new HashMap<>();

  /** Labels by key: of the chosen levels, and of the first few others in order. */
  private final Map<String, String> chosen = new HashMap<>();

  private final NavigableMap<String, String> others = new TreeMap<>(Levels.ORDER);

  public Classifier(Dichotomy dichotomy) {
    this.dichotomy = dichotomy;
    indexKey = Levels.key(dichotomy.level());
    referenceKey = Levels.key(dichotomy.reference());
  }

  public Side classify(@Nullable Object value) {
    if (value == null) {
      return Side.MISSING;
    }
    Side side = remembered.get(value);
    if (side == null) {
      side = learn(value);
      if (remembered.size() < MAX_REMEMBERED) {
        remembered.put(value, side);
      }
    }
    return side;
  }

  /** Refuses a chosen level that never occurred, and a third level that nobody decided on. */
  public void check() {
    Dichotomy.Role role = dichotomy.role();
    requireSeen(role.levelKey, indexKey, dichotomy.level());
    if (dichotomy.reference() != null) {
      requireSeen(role.referenceKey, referenceKey, dichotomy.reference());
    } else if (others.size() > 1 && !dichotomy.allOthers()) {
      throw new InputException(
          ("Column '%s' holds %s besides the %s level '%s'. Name the %s level, so that the other"
                  + " rows are left out, or choose all others (in a plan, '%s: LEVEL' or"
                  + " 'allOthers: true' under %s).")
              .formatted(
                  dichotomy.column(),
                  Levels.list(others.values()),
                  role.levelKey,
                  dichotomy.level(),
                  role.referenceKey,
                  role.referenceKey,
                  role.key));
    }
  }

  /** Such as "dust = yes". */
  public String indexLabel() {
    return dichotomy.column() + " = " + chosen.get(indexKey);
  }

  /** Such as "dust = no", or "dust ≠ yes" if the group has not exactly one level. */
  public String referenceLabel() {
    if (dichotomy.reference() != null) {
      return dichotomy.column() + " = " + chosen.get(referenceKey);
    }
    return others.size() == 1
        ? dichotomy.column() + " = " + others.values().iterator().next()
        : dichotomy.column() + " ≠ " + chosen.get(indexKey);
  }

  /** Why rows on the side {@link Side#OTHER} are left out. */
  public String otherReason() {
    return "other " + dichotomy.role().key + " level " + Levels.list(others.values());
  }

  private Side learn(Object value) {
    String label = Levels.label(value);
    String key = Levels.key(label);
    if (key.isEmpty()) {
      return Side.MISSING;
    }
    if (key.equals(indexKey) || key.equals(referenceKey)) {
      chosen.merge(key, label, Classifier::first);
      return key.equals(indexKey) ? Side.INDEX : Side.REFERENCE;
    }
    if (others.size() <= Levels.MAX_LISTED || Levels.ORDER.compare(key, others.lastKey()) <= 0) {
      others.merge(key, label, Classifier::first);
      if (others.size() > Levels.MAX_LISTED + 1) {
        others.pollLastEntry();
      }
    }
    return referenceKey.isEmpty() ? Side.REFERENCE : Side.OTHER;
  }

  private static String first(String one, String other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  private void requireSeen(String name, String key, String level) {
    if (chosen.containsKey(key)) {
      return;
    }
    Map<String, String> all = new TreeMap<>(others);
    all.putAll(chosen);
    throw new InputException(
        "The %s level '%s' never occurs in column '%s'. %s"
            .formatted(
                name,
                level,
                dichotomy.column(),
                all.isEmpty()
                    ? "Every value there is missing; check that it is the right column."
                    : "Choose one of its levels: " + Levels.list(List.copyOf(all.values())) + "."));
  }
}
