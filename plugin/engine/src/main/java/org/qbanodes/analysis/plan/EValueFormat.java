package org.qbanodes.analysis.plan;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qbanodes.analysis.published.BiasBound;
import org.qbanodes.analysis.published.BiasStrength;
import org.qbanodes.analysis.published.BoundedBias;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.published.SelectionDirection;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.table.Design;

/** A plan's {@code eValue}. */
final class EValueFormat {
  private EValueFormat() {}

  static EValue.Options read(Section section, Design design) {
    section.allow("trueValue", "commonOutcome", "biases", "selection", "bound", "riskDifference");
    Map<BiasStrength, Double> stated = new EnumMap<>(BiasStrength.class);
    if (section.has("bound")) {
      Section bound =
          section
              .get("bound")
              .allow(Arrays.stream(BiasStrength.values()).map(BiasStrength::key).toList());
      for (BiasStrength strength : BiasStrength.values()) {
        bound.find(strength.key()).ifPresent(value -> stated.put(strength, value.number()));
      }
    }
    List<BoundedBias> biases =
        section
            .find("biases")
            .map(
                list ->
                    list.texts().stream()
                        .map(key -> Keyed.parse(BoundedBias.class, list.path(), key))
                        .toList())
            .orElse(null);
    boolean difference = section.flag("riskDifference");
    EValue.Options options =
        new EValue.Options(
            section.find("trueValue").map(Section::number).orElse(difference ? 0.0 : 1.0),
            section.flag("commonOutcome"),
            BiasBound.of(
                biases,
                stated,
                section
                    .find("selection")
                    .map(key -> key.choice(SelectionDirection.class))
                    .orElse(SelectionDirection.UNKNOWN)),
            difference);
    options.check(design);
    return options;
  }

  /** The keys beyond the first two are written only if they say something. */
  static Map<String, Object> write(EValue.Options options) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("trueValue", options.trueValue());
    tree.put("commonOutcome", options.commonOutcome());
    BiasBound biases = options.biases();
    if (!biases.isConfoundingAlone()) {
      tree.put("biases", biases.biases().stream().map(BoundedBias::key).toList());
    }
    if (biases.selection() != SelectionDirection.UNKNOWN) {
      tree.put("selection", biases.selection().key());
    }
    if (!biases.stated().isEmpty()) {
      Map<String, Object> bound = new LinkedHashMap<>();
      biases.stated().forEach((strength, value) -> bound.put(strength.key(), value));
      tree.put("bound", bound);
    }
    if (options.riskDifference()) {
      tree.put("riskDifference", true);
    }
    return tree;
  }
}
