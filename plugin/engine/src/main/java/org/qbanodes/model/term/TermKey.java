package org.qbanodes.model.term;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Spelling;
import org.qbanodes.data.tabulation.ColumnNames;

/**
 * A key of a plan's adjustment that changes or adds terms.
 *
 * @param reader given the key's value, edits the list of terms, which begins as the plain
 *     covariates
 */
public record TermKey(String key, BiConsumer<Section, List<ModelTerm>> reader) {
  /**
   * The product's keys, in the order in which they are read. This is the one place that lists them.
   */
  public static final List<TermKey> ALL =
      List.of(
          new TermKey(
              "categorical",
              (names, terms) ->
                  names
                      .texts()
                      .forEach(
                          name ->
                              change(
                                  terms,
                                  name,
                                  names,
                                  own ->
                                      new Covariate(
                                          own.column(), true, own.reference(), own.merged())))),
          byCovariate(
              "reference",
              (own, level) ->
                  new Covariate(own.column(), own.categorical(), level.text(), own.merged())),
          byCovariate(
              "merge",
              (own, levels) -> new Covariate(own.column(), true, own.reference(), groups(levels))));

  /** A key whose value is a map from covariates to what changes in each. */
  private static TermKey byCovariate(String key, BiFunction<Covariate, Section, ModelTerm> change) {
    return new TermKey(
        key,
        (map, terms) ->
            map.keys()
                .forEach(
                    name -> change(terms, name, map, own -> change.apply(own, map.get(name)))));
  }

  /** Replaces the covariate that a place in the plan names, or refuses the name. */
  public static void change(
      List<ModelTerm> terms, String name, Section place, Function<Covariate, ModelTerm> change) {
    List<String> labels = ModelTerm.labels(terms);
    int at =
        labels.contains(name)
            ? labels.indexOf(name)
            : labels.stream().map(ColumnNames::key).toList().indexOf(ColumnNames.key(name));
    if (at < 0 || !(terms.get(at) instanceof Covariate covariate)) {
      throw new InputException(
          "%s names '%s', which is not among the covariates.%s Add it there, or remove it."
              .formatted(place.path(), name, Spelling.hint(name, labels)));
    }
    terms.set(at, change.apply(covariate));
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
}
