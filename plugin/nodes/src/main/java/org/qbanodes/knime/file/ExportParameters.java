package org.qbanodes.knime.file;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.input.InputException;
import org.qbanodes.knime.node.Configuration;
import org.qbanodes.knime.node.Execution;
import org.qbanodes.knime.node.Ticked;
import org.qbanodes.knime.number.Limits;
import org.qbanodes.plan.Plan;
import org.qbanodes.published.EValue;
import org.qbanodes.result.Column;
import org.qbanodes.result.ResultTable;

/** The settings of Plan Writer and of Bias Analysis Report. */
@LoadDefaultsForAbsentFields
public final class ExportParameters implements NodeParameters {

  @Widget(
      title = "Title",
      description = "Of the analysis. If empty, a plan that was read in keeps its own.")
  String title = "";

  @Widget(title = "Include E-values", description = "For the observed and the corrected result.")
  @ValueReference(WithEValues.class)
  boolean eValues;

  @Widget(
      title = "True value",
      description = "The ratio that confounding would have to move the estimate to; 1 is the null.")
  @Effect(predicate = WithEValues.class, type = SHOW)
  @NumberInputWidget(minValidation = Limits.AboveZero.class)
  double trueValue = 1;

  @Widget(
      title = "The outcome is common",
      description =
          "Above about 15%. For its E-value, an odds or rate ratio is then first converted to an approximate risk ratio.")
  @Effect(predicate = WithEValues.class, type = SHOW)
  boolean commonOutcome;

  @Widget(
      title = "File",
      description =
          "Where to write it. A relative path, such as data/result, starts in the workflow's folder. If empty, no file is written and the text is only put out.")
  @TextInputWidget(placeholderProvider = PathHint.class)
  String file = "";

  @Widget(title = "Overwrite", description = "Otherwise the node fails if the file exists.")
  boolean overwrite;

  static final class WithEValues extends Ticked {}

  /** The incoming plan with these additions. */
  public Plan complete(Plan plan) {
    return new Plan(
        title.isBlank() ? plan.title() : title.strip(),
        plan.study(),
        plan.psa(),
        plan.mantelHaenszel(),
        plan.tippingPoints(),
        eValues ? eValueOptions() : plan.eValue());
  }

  private EValue.Options eValueOptions() {
    return new EValue.Options(trueValue, commonOutcome);
  }

  public boolean isJson() {
    return file.strip().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /** Checks the file, and announces a table of one cell. */
  public void configure(Configuration node, String column) {
    target();
    if (eValues) {
      eValueOptions();
    }
    node.announce(List.of(Column.text(column)));
  }

  /** Writes the file, if there is one, and puts out the text as a table of one cell. */
  public void export(Execution node, String column, String text) throws IOException {
    Optional<Path> target = target();
    if (target.isPresent()) {
      WorkflowFiles.write(target.get(), text);
    }
    node.put(
        new ResultTable(
            column, List.of(Column.text(column)), List.of(new ResultTable.Row().text(text))));
  }

  private Optional<Path> target() {
    if (file.isBlank()) {
      return Optional.empty();
    }
    Path path = WorkflowFiles.resolve(file);
    if (Files.isDirectory(path)) {
      throw new InputException("'" + file + "' is a folder. Add a file name.");
    }
    if (!overwrite && Files.exists(path)) {
      throw new InputException("'" + file + "' exists. Choose another name, or tick Overwrite.");
    }
    return Optional.of(path);
  }
}
