package org.qbanodes.cli.summary;

import java.util.List;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.ReportingCommand;
import org.qbanodes.cli.output.Results;
import org.qbanodes.published.EValue;
import org.qbanodes.published.EValues;
import org.qbanodes.published.GivenEstimates;
import org.qbanodes.report.Views;
import org.qbanodes.report.text.EValueText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qba evalue}. */
@Command(description = "Gives the E-value of a published estimate, or of a table of them.")
public final class EValueCommand extends ReportingCommand {
  @Mixin private EstimateOptions estimates = new EstimateOptions();

  @Option(
      names = "--true-value",
      paramLabel = "X",
      order = 10,
      description = "The value that confounding would have to explain it down to. Default: 1.")
  private double trueValue = 1;

  @Option(
      names = "--common-outcome",
      order = 11,
      description = "The outcome is common (over about 15 in 100): convert an OR, HR or IRR first.")
  private boolean commonOutcome;

  @Override
  protected Results analyse(Console console) {
    EValue.Options options = new EValue.Options(trueValue, commonOutcome);
    EstimateOptions.Given given = estimates.read(console);
    EValues result = EValues.of(GivenEstimates.choose(given.estimates(), given.terms()), options);
    result.warnings().forEach(console::warn);
    report(console, () -> Views.eValues(result));
    return new Results(List.of(result.table()), page -> EValueText.write(page, result.values()));
  }
}
