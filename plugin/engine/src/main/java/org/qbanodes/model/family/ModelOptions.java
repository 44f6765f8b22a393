package org.qbanodes.model.family;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The optional settings that differ from their usual values. */
public record ModelOptions(Map<ModelOption<?>, Object> chosen) {
  public static final ModelOptions NONE = new ModelOptions(Map.of());

  public ModelOptions {
    chosen = Collections.unmodifiableMap(new LinkedHashMap<>(chosen));
  }

  /** Null or blank text stands for the usual value. */
  public <T> ModelOptions with(ModelOption<T> option, @Nullable T value) {
    Map<ModelOption<?>, Object> changed = new LinkedHashMap<>(chosen);
    if (value == null || value.equals(option.usual()) || value.toString().isBlank()) {
      changed.remove(option);
    } else {
      changed.put(option, value);
    }
    return new ModelOptions(changed);
  }

  /** The chosen value, or else the usual one. */
  public <T> Optional<T> get(ModelOption<T> option) {
    return Optional.ofNullable(option.type().cast(chosen.getOrDefault(option, option.usual())));
  }

  /** Without those that the model does not take, as when a dialog hides their fields. */
  public ModelOptions takenBy(ModelFamily model) {
    Map<ModelOption<?>, Object> taken = new LinkedHashMap<>(chosen);
    taken.keySet().retainAll(model.options());
    return new ModelOptions(taken);
  }
}
