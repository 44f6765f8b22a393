package org.qbanodes.bias.correction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.table.Design;

/** What a step corrects, with the ways in which a user can state it. */
public interface Bias extends Keyed {
  /** Such as "Selection bias". */
  String label();

  /** Its corrections, the usual one first. A plan picks among them by the keys that it gives. */
  List<Correction> corrections();

  /** Those of its corrections that the design can have. */
  default List<Correction> corrections(Design design) {
    return corrections().stream().filter(correction -> correction.fits(design)).toList();
  }

  /** Follows "A … design cannot have …" in a refusal. */
  default String whyUnfit() {
    return ".";
  }

  /** The parameters that a step with these keys has left to their defaults. */
  default Map<String, Parameter> defaults(Set<String> keys) {
    return Map.of();
  }

  /** A further key by which a plan may state several parameters at once. */
  default Optional<Shorthand> shorthand() {
    return Optional.empty();
  }

  /** A key of a plan, and the parameters that its value stands for. */
  record Shorthand(String key, Function<Section, Map<String, Parameter>> parameters) {}
}
