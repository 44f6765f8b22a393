package org.qbanodes.knime.bias;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;

/** Reads and writes the fields of dialogs by their names, which are the keys of the settings. */
final class Fields {
  private Fields() {}

  static Map<String, Object> of(Object holder) {
    return all(holder).collect(Collectors.toMap(Field::getName, field -> read(holder, field)));
  }

  static <T> T get(Object holder, String name, Class<T> type) {
    return type.cast(read(holder, field(holder, name)));
  }

  static String title(Object holder, String name) {
    return field(holder, name).getAnnotation(Widget.class).title();
  }

  /** The two have fields of the same names. */
  static void copy(Object from, Object to) {
    for (Map.Entry<String, Object> entry : of(from).entrySet()) {
      try {
        field(to, entry.getKey()).set(to, entry.getValue());
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static Field field(Object holder, String name) {
    Field found = all(holder).filter(field -> field.getName().equals(name)).findAny().orElseThrow();
    found.setAccessible(true);
    return found;
  }

  private static Stream<Field> all(Object holder) {
    return Stream.<Class<?>>iterate(holder.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()));
  }

  private static Object read(Object holder, Field field) {
    field.setAccessible(true);
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
