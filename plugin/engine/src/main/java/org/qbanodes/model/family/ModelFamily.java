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
public abstract class ModelFamily implements Keyed {
  private final String key;
  private final String label;
  private final String choice;

  /**
   * @param label as it stands in a sentence, such as "logistic regression"
   * @param choice as a dialog offers it, such as "Logistic (odds ratio)"
   */
  protected ModelFamily(String key, String label, String choice) {
    this.key = key;
    this.label = label;
    this.choice = choice;
  }

  /** The product's model with this key. */
  public static ModelFamily of(String key) {
    return Keyed.parse(Models.ALL, "model", key);
  }

  /** What it estimates in a design, the usual measure first; nothing if it does not fit. */
  public abstract List<Measure> measures(Design design);

  /** The same, with those that its options add. Refuses an option that the design cannot have. */
  public List<Measure> measures(Design design, ModelOptions options) {
    return measures(design);
  }

  /** Its estimating equations for these people, which also decide its variance. */
  public abstract Equations equations(ModelData people, Design design, ModelOptions options);

  /** The optional settings that it takes. Any other is refused. */
  public List<ModelOption<?>> options() {
    return List.of();
  }

  /** Refuses options that contradict each other. */
  public void check(ModelOptions options) {}

  /**
   * Whether each case is compared with those at risk at the same time. The model then needs each
   * person's follow-up, and gives each stratum a baseline hazard in place of a term.
   */
  public boolean hasRiskSets() {
    return false;
  }

  /** The levels of covariates whose coefficient is infinite, and which the fit does without. */
  public SparseLevels sparseLevels(ModelMatrix matrix, RecordedRows rows, ModelOptions options) {
    return rows.sparseLevels(matrix, Need.cases(rows::isCase));
  }

  /** What may make the model mislead for these people, as far as that shows without a fit. */
  public List<Notice> warnings(ModelData people, RecordedRows rows) {
    return List.of();
  }

  @Override
  public final String key() {
    return key;
  }

  public final String label() {
    return label;
  }

  /** The label, as short as a heading needs it. */
  public String shortLabel() {
    return label();
  }

  public final String choice() {
    return choice;
  }

  /** The label with the options that were chosen. */
  public String description(ModelOptions options) {
    return label();
  }

  /**
   * The model in the sentences of a paper's methods.
   *
   * @param covariates such as "age and sex"
   */
  public String methods(Measure measure, String covariates, ModelOptions options) {
    return "We estimated the %s by %s, adjusted for %s."
        .formatted(measure.label(), label(), covariates);
  }

  /** The name of its robust variance in a paper's methods. */
  public String sandwich() {
    return "a sandwich variance";
  }

  /** What a correction solves again, beyond the model of the outcome; it follows that phrase. */
  public String alsoRefitted() {
    return "";
  }

  /** The heading of its coefficients. */
  public String termsTitle() {
    return "Terms of the model";
  }

  /** How to read its coefficients; empty if they are ratios of the outcome. */
  public String termsNote() {
    return "";
  }
}
