package org.qbanodes.bias.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.input.InputException;

/** A distribution as it is written, such as "beta(85, 15)", with the checks of its arguments. */
public record Call(Family family, List<Double> values) {
  public Call {
    values = List.copyOf(values);
  }

  Distribution distribution() {
    int extra = values.size() - family.arguments().size();
    require(
        extra == 0 || (family.takesBounds() && extra == 2),
        "write it as " + family.usage() + ", with decimal points");
    return family.maker().apply(this);
  }

  /** The argument with this name. */
  public double get(String name) {
    return values.get(family.arguments().indexOf(name));
  }

  /** Null unless they follow the required arguments. */
  public @Nullable Bounds bounds() {
    int first = family.arguments().size();
    return values.size() == first ? null : new Bounds(values.get(first), values.get(first + 1));
  }

  /** Refuses the call, with this fault, unless the condition holds. */
  public Call require(boolean holds, String fault) {
    if (!holds) {
      throw new InputException(this + " is no distribution: " + fault + ".");
    }
    return this;
  }

  public Call finite() {
    return finite(values.size());
  }

  /** As {@link #finite()}, but a bound may be infinite. */
  Call finiteOrOpen() {
    return finite(family.arguments().size());
  }

  private Call finite(int first) {
    return require(
        values.stream().limit(first).allMatch(Double::isFinite) && !values.contains(Double.NaN),
        "its arguments must be finite numbers");
  }

  Call positive(String name) {
    return require(get(name) > 0, name + " must be above 0");
  }

  Call orderedBounds() {
    Bounds bounds = bounds();
    return require(bounds == null || bounds.min() < bounds.max(), "min must be below max");
  }

  Call ascending() {
    return require(
        IntStream.range(1, values.size())
                .allMatch(i -> values.get(i - 1).doubleValue() <= values.get(i))
            && get("min") < get("max"),
        "the arguments of " + family.usage() + " must ascend, with min below max");
  }

  /** Refuses bounds that cut a normal distribution off more than five deviations out. */
  Call keepsNormal(double mean, double sd, double min, double max) {
    return require(
        min <= mean + 5 * sd && max >= mean - 5 * sd,
        "its bounds cut off nearly all of it; move them towards its centre");
  }

  /** For a distribution that takes bounds: the same one, with those that fit the range. */
  String boundingAdvice(double min, Range range) {
    List<Double> bounded = new ArrayList<>(values.subList(0, family.arguments().size()));
    bounded.addAll(List.of(Math.max(range.min(), min), range.max()));
    return "Bound it, as in " + new Call(family, bounded) + ".";
  }

  @Override
  public String toString() {
    return values.stream()
        .map(Distribution::text)
        .collect(Collectors.joining(", ", family.key() + "(", ")"));
  }
}
