package org.qbanodes.model.family;

import java.util.List;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.ModelData;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.SparseLevels;
import org.qbanodes.model.term.SparseLevels.Need;

/**
 * A way to adjust for covariates. It holds its estimating equation, its measures, its variance and
 * its wording, and is listed in {@link Models}. The defaults are those of a regression of the
 * outcome.
 */
public interface ModelFamily extends Keyed {
  /** The product's model with this key. */
  static ModelFamily of(String key) {
    return Keyed.parse(Models.ALL, "model", key);
  }

  /** What it estimates in a design, the usual measure first; nothing if it does not fit. */
  List<Measure> measures(Design design);

  /** Its estimating equations for these people, which also decide its variance. */
  Equations equations(ModelData people, Design design, ModelOptions options);

  /** The optional settings that it takes. Any other is refused. */
  default List<ModelOption<?>> options() {
    return List.of();
  }

  /** Refuses options that contradict each other. */
  default void check(ModelOptions options) {}

  /**
   * Whether each case is compared with those at risk at the same time. The model then needs each
   * person's follow-up, and gives each stratum a baseline hazard in place of a term.
   */
  default boolean hasRiskSets() {
    return false;
  }

  /** The levels of covariates whose coefficient is infinite, and which the fit does without. */
  default SparseLevels sparseLevels(ModelMatrix matrix, RecordedRows rows, ModelOptions options) {
    return rows.sparseLevels(matrix, Need.cases(rows::isCase));
  }

  /** What may make the model mislead for these people, as far as that shows without a fit. */
  default List<Notice> warnings(ModelData people, RecordedRows rows) {
    return List.of();
  }

  /** As it stands in a sentence, such as "logistic regression". */
  String label();

  /** The label, as short as a heading needs it. */
  default String shortLabel() {
    return label();
  }

  /** As a dialog offers it, such as "Logistic (odds ratio)". */
  String choice();

  /** The label with the options that were chosen. */
  default String description(ModelOptions options) {
    return label();
  }

  /**
   * The model in the sentences of a paper's methods.
   *
   * @param covariates such as "age and sex"
   */
  default String methods(Measure measure, String covariates, ModelOptions options) {
    return "We estimated the %s by %s, adjusted for %s."
        .formatted(measure.label(), label(), covariates);
  }

  /** The name of its robust variance in a paper's methods. */
  default String sandwich() {
    return "a sandwich variance";
  }

  /** What a correction solves again, beyond the model of the outcome; it follows that phrase. */
  default String alsoRefitted() {
    return "";
  }

  /** The heading of its coefficients. */
  default String termsTitle() {
    return "Terms of the model";
  }

  /** How to read its coefficients; empty if they are ratios of the outcome. */
  default String termsNote() {
    return "";
  }
}
