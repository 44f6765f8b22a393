package org.qbanodes.bias.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;

/**
 * How a plan names a kind of distribution and its arguments.
 *
 * @param arguments the names of the required ones, in order
 * @param takesBounds whether min and max may follow them
 */
public record Family(
    String key, List<String> arguments, boolean takesBounds, Function<Call, Distribution> maker) {
  public Family {
    arguments = List.copyOf(arguments);
  }

  public Call call(double... values) {
    return new Call(this, Arrays.stream(values).boxed().toList());
  }

  Call call(double centre, double spread, @Nullable Bounds bounds) {
    return bounds == null ? call(centre, spread) : call(centre, spread, bounds.min(), bounds.max());
  }

  /** Such as "normal(mean, sd[, min, max])". */
  String usage() {
    return signature(takesBounds ? "[, min, max]" : "");
  }

  /** Such as "normal(mean, sd, min, max)". */
  String signature(@Nullable Bounds bounds) {
    return signature(bounds == null ? "" : ", min, max");
  }

  private String signature(String bounds) {
    return key + "(" + String.join(", ", arguments) + bounds + ")";
  }
}
