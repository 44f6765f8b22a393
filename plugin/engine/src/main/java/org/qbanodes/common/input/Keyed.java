package org.qbanodes.common.input;

import java.util.List;
import java.util.Locale;

/** Something with a fixed name in plans and in output. */
public interface Keyed {
  String key();

  /** An enum whose keys are its constants' names, in lower case and with hyphens. */
  interface ByName extends Keyed {
    String name();

    @Override
    default String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The constant with this key, or a refusal that names the setting and lists the choices. */
  static <E extends Enum<E> & Keyed> E parse(Class<E> type, String setting, String key) {
    return parse(List.of(type.getEnumConstants()), setting, key);
  }

  /** As {@link #parse(Class, String, String)}, among these choices. */
  static <K extends Keyed> K parse(List<K> choices, String setting, String key) {
    for (K constant : choices) {
      if (constant.key().equalsIgnoreCase(key.strip())) {
        return constant;
      }
    }
    List<String> keys = choices.stream().map(Keyed::key).toList();
    throw new InputException(
        setting + " is '" + key + "', but must be one of " + String.join(", ", keys) + ".");
  }
}
