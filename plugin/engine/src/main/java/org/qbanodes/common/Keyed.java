package org.qbanodes.common;

import java.util.Arrays;
import java.util.List;

/** An enum constant with a fixed name in plans and in output. */
public interface Keyed {
  String key();

  /** The constant with this key, or a refusal that names the setting and lists the choices. */
  static <E extends Enum<E> & Keyed> E parse(Class<E> type, String setting, String key) {
    for (E constant : type.getEnumConstants()) {
      if (constant.key().equalsIgnoreCase(key.strip())) {
        return constant;
      }
    }
    List<String> keys = Arrays.stream(type.getEnumConstants()).map(Keyed::key).toList();
    throw new InputException(
        setting + " is '" + key + "', but must be one of " + String.join(", ", keys) + ".");
  }
}
