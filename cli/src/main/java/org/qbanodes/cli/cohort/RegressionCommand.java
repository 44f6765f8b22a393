package org.qbanodes.cli.cohort;

import org.qbanodes.cli.Console;
import org.qbanodes.cli.ReportingCommand;
import org.qbanodes.cli.output.Results;
import org.qbanodes.regression.Regression;
import org.qbanodes.report.Views;
import org.qbanodes.report.text.RegressionText;

/** How both regressions give their results. */
abstract class RegressionCommand extends ReportingCommand {
  Results results(Regression regression, Console console) {
    regression.warnings().forEach(console::warn);
    report(console, () -> Views.regression(regression));
    return new Results(
        regression.tables(),
        page -> RegressionText.write(regression, page.heading(RegressionText.title(regression))));
  }
}
