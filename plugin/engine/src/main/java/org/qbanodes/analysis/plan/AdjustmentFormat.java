package org.qbanodes.analysis.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Spelling;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.tabulation.ColumnNames;
import org.qbanodes.model.equation.ModelKind;
import org.qbanodes.model.equation.Target;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.term.Covariate;

/** A plan's {@code adjustment}. */
final class AdjustmentFormat {
  private AdjustmentFormat() {}

  static Adjustment read(Section section) {
    if (!section.isMap()) {
      throw section.mustBe("a map, such as {model: logistic, covariates: [age, sex]}");
    }
    section.allow(
        "model", "covariates", "categorical", "reference", "merge", "target", "entry", "exit");
    ModelKind model = section.get("model").choice(ModelKind.class);
    List<String> names = section.find("covariates").map(Section::texts).orElse(List.of());
    if (names.stream().anyMatch(String::isBlank)) {
      throw section
          .get("covariates")
          .mustBe("a list of column names, such as [age, sex], or [] for none");
    }
    Set<String> categorical = new HashSet<>();
    section
        .find("categorical")
        .ifPresent(list -> list.texts().forEach(name -> categorical.add(among(names, name, list))));
    Map<String, String> references = new HashMap<>();
    section
        .find("reference")
        .ifPresent(
            map ->
                map.keys()
                    .forEach(
                        name -> references.put(among(names, name, map), map.get(name).text())));
    Map<String, List<List<String>>> merged = new HashMap<>();
    section
        .find("merge")
        .ifPresent(
            map ->
                map.keys()
                    .forEach(name -> merged.put(among(names, name, map), groups(map.get(name)))));
    return new Adjustment(
        model,
        names.stream()
            .map(
                name ->
                    new Covariate(
                        name,
                        categorical.contains(name),
                        references.get(name),
                        merged.getOrDefault(name, List.of())))
            .toList(),
        section.find("target").map(key -> key.choice(Target.class)).orElse(Target.EVERYONE),
        section.find("entry").map(Section::text).orElse(null),
        section.find("exit").map(Section::text).orElse(null));
  }

  /** One list of levels, or a list of such lists. */
  private static List<List<String>> groups(Section levels) {
    if (!levels.isList() || levels.items().isEmpty()) {
      throw levels.mustBe("the levels to join, such as [North, East], or several such lists");
    }
    return levels.items().stream().anyMatch(Section::isList)
        ? levels.items().stream().map(Section::texts).toList()
        : List.of(levels.texts());
  }

  private static String among(List<String> covariates, String name, Section place) {
    return Stream.concat(
            covariates.stream().filter(name::equals),
            covariates.stream()
                .filter(known -> ColumnNames.key(known).equals(ColumnNames.key(name))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s names '%s', which is not among the covariates.%s Add it there, or remove it."
                        .formatted(place.path(), name, Spelling.hint(name, covariates))));
  }

  static Map<String, Object> write(Adjustment adjustment) {
    List<Covariate> covariates = adjustment.covariates();
    List<String> categorical =
        Covariate.columns(covariates.stream().filter(Covariate::categorical).toList());
    Map<String, Object> references = new LinkedHashMap<>();
    covariates.forEach(own -> references.putAll(PlanWriter.map(own.column(), own.reference())));
    Map<String, Object> merged = new LinkedHashMap<>();
    covariates.stream()
        .filter(own -> !own.merged().isEmpty())
        .forEach(own -> merged.put(own.column(), own.merged()));
    return PlanWriter.map(
        "model",
        adjustment.model().key(),
        "covariates",
        Covariate.columns(covariates),
        "categorical",
        categorical.isEmpty() ? null : categorical,
        "reference",
        references.isEmpty() ? null : references,
        "merge",
        merged.isEmpty() ? null : merged,
        "target",
        adjustment.model() == ModelKind.PROPENSITY ? adjustment.target().key() : null,
        "entry",
        adjustment.entry(),
        "exit",
        adjustment.exit());
  }

  /**
   * A chain knows only the design's measures. So under a model, a step's HR becomes the design's
   * ratio, and a confounder whose measure is not stated takes the model's.
   */
  static Step restate(Step step, Adjustment adjustment, Design design) {
    Measure usual = adjustment.measures(design).get(0);
    if (step.measure() == Measure.HR && usual == Measure.HR) {
      return step.withMeasure(design.measures().get(0));
    }
    boolean unstated =
        step.measure() == null && step.correction().measures(design).indexOf(usual) > 0;
    return unstated ? step.withMeasure(usual) : step;
  }
}
