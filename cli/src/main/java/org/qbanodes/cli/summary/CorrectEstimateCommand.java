package org.qbanodes.cli.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.plan.PlanReader;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.published.GivenEstimates;
import org.qbanodes.analysis.published.view.EstimateText;
import org.qbanodes.analysis.published.view.EstimateViews;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.bias.confounding.Confounding;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.bias.selection.Selection;
import org.qbanodes.cli.command.Console;
import org.qbanodes.cli.command.ReportingCommand;
import org.qbanodes.cli.input.ParameterFlag;
import org.qbanodes.cli.output.Results;
import org.qbanodes.cli.output.TextPage;
import org.qbanodes.cli.plan.PlanFile;
import org.qbanodes.cli.plan.SimulationOptions;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.presentation.text.StepText;
import org.qbanodes.simulation.SimulationSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qba correct-estimate}. */
@Command(
    description = {
      "Corrects a published or adjusted estimate for confounding and selection.",
      "A parameter P is a number, a list such as '[1.5, 2]', or a distribution such as"
          + " 'triangular(1.5, 2, 3)', which is simulated."
    })
public final class CorrectEstimateCommand extends ReportingCommand {
  @Mixin private EstimateOptions estimates = new EstimateOptions();

  @Option(
      names = "--effect",
      paramLabel = "P",
      order = 10,
      description = "The confounder's effect on the outcome, in the estimate's measure.")
  private @Nullable String effect;

  @Option(
      names = "--prevalence-exposed",
      paramLabel = "P",
      order = 11,
      description = "The confounder's prevalence among the exposed.")
  private @Nullable String prevalenceExposed;

  @Option(
      names = "--prevalence-unexposed",
      paramLabel = "P",
      order = 12,
      description = "The confounder's prevalence among the unexposed.")
  private @Nullable String prevalenceUnexposed;

  @Option(
      names = "--selection-factor",
      paramLabel = "P",
      order = 13,
      description =
          "The uncorrected ratio divided by the true one, where selection alone makes them differ.")
  private @Nullable String selectionFactor;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      order = 14,
      description = "In place of those four: a plan with corrections, and perhaps psa.")
  private @Nullable Path planFile;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      order = 15,
      description = "The level of the estimates' intervals. Default: 0.95.")
  private @Nullable Double confidence;

  @Option(
      names = "--risk-unexposed",
      paramLabel = "X",
      order = 16,
      description =
          "The share of the unexposed who become cases. It changes no result, but gives a warning if the outcome is too common to correct an OR, HR or IRR for a confounder.")
  private @Nullable Double riskUnexposed;

  @Mixin private SimulationOptions simulation = new SimulationOptions();

  @Override
  protected Results analyse(Console console) {
    EstimateOptions.Given given = estimates.read(console);
    List<Step> flagged =
        stepsOfFlags(GivenEstimates.choose(given.estimates(), given.terms()).get(0).measure());
    if (flagged.isEmpty() == (planFile == null)) {
      throw new InputException(
          "State the bias either with flags (--effect and both prevalences, or --selection-factor)"
              + " or with --plan.");
    }
    if (planFile == null) {
      boolean random = EstimateCorrection.check(flagged).isRandom();
      return correct(given, flagged, 0.95, random ? SimulationOptions.usual() : null, console);
    }
    PlanFile source = new PlanFile(planFile, console, this::protect);
    Section plan = source.parse(null).allow("version", "corrections", "psa", "confidence");
    PlanReader.checkVersion(plan);
    return correct(
        given,
        PlanReader.steps(plan, Design.COHORT, source),
        PlanReader.settings(plan).confidence(),
        plan.find("psa").map(PlanReader::psa).orElse(null),
        console);
  }

  private Results correct(
      EstimateOptions.Given given,
      List<Step> steps,
      double usualLevel,
      @Nullable SimulationSettings psa,
      Console console) {
    double level = Objects.requireNonNullElse(confidence, usualLevel);
    EstimateCorrection corrected =
        EstimateCorrection.of(
            given.estimates(),
            given.terms(),
            steps,
            level,
            simulation.applyTo(psa),
            simulation.threads(),
            console.progress("Simulating"));
    EstimateCorrection result =
        riskUnexposed == null ? corrected : corrected.withRiskUnexposed(riskUnexposed);
    result.warnings().forEach(console::warn);
    report(console, () -> EstimateViews.estimateCorrection(result));
    return new Results(List.of(result.table()), page -> write(page, result));
  }

  private List<Step> stepsOfFlags(Measure measure) {
    List<Step> steps = new ArrayList<>();
    if (selectionFactor != null) {
      Parameter factor = parameter("--selection-factor", selectionFactor);
      steps.add(Step.infer(Selection.BIAS, Design.COHORT, Map.of("factor", factor)));
    }
    if (effect != null || prevalenceExposed != null || prevalenceUnexposed != null) {
      Map<String, Parameter> stated = new LinkedHashMap<>();
      stated.put("effect", parameter("--effect", effect));
      stated.put("prevalenceExposed", parameter("--prevalence-exposed", prevalenceExposed));
      stated.put("prevalenceUnexposed", parameter("--prevalence-unexposed", prevalenceUnexposed));
      steps.add(Step.infer(Confounding.BIAS, Design.COHORT, stated));
    }
    return steps.stream().map(step -> step.withMeasure(measure)).toList();
  }

  private static Parameter parameter(String flag, @Nullable String text) {
    if (text == null) {
      throw new InputException(
          flag + " is missing. A confounder needs its effect and both prevalences.");
    }
    return ParameterFlag.parse(flag, text);
  }

  private static void write(TextPage page, EstimateCorrection result) {
    List<Step> steps = result.steps();
    EstimateText.write(page, result, UnaryOperator.identity());
    page.heading("Corrections");
    for (int i = 0; i < steps.size(); i++) {
      StepText.write(page, i + 1, steps.get(i), Design.COHORT);
    }
    page.paragraph(CaveatText.of(result.chain()));
  }
}
