package org.qbanodes.analysis.section;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.chart.Axis;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.chart.Forest.Mark;
import org.qbanodes.presentation.chart.Forest.Row;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Footnotes;

/** The findings side by side: a figure of the headline measure, and a table of every measure. */
public final class SummarySection {
  private final Html page;
  private final Chain chain;
  private final List<SummaryEstimate> findings;
  private final UnitOfTime unit;

  public SummarySection(Html page, Chain chain, List<SummaryEstimate> findings, UnitOfTime unit) {
    this.page = page;
    this.chain = chain;
    this.findings = findings.stream().map(own -> own.in(unit)).toList();
    this.unit = unit;
  }

  /** The subject begins the caption. */
  public void figure(Measure headline, String subject) {
    List<String> biases =
        chain.effectiveSteps().stream()
            .map(step -> CommonText.inSentence(step.bias().label()))
            .distinct()
            .toList();
    Forests.figure(
        page,
        Forest.of(
            headline,
            Axis.title(headline) + unit.per(headline),
            List.of("", headline + " (interval)", ""),
            findings.stream().map(finding -> row(finding, headline)).toList()),
        subject
            + (biases.isEmpty()
                ? "."
                : ", before and after correction for " + CommonText.list(biases) + "."));
  }

  public void table(List<Measure> measures) {
    List<String> header = new ArrayList<>(List.of(""));
    findings.forEach(finding -> header.add(finding.label()));
    List<List<String>> rows = new ArrayList<>();
    Footnotes notes = new Footnotes();
    for (Measure measure : measures) {
      List<String> row =
          new ArrayList<>(List.of(CommonText.capital(measure.label()) + unit.per(measure)));
      findings.forEach(finding -> row.add(finding.cell(measure, notes)));
      rows.add(row);
    }
    page.caption(
            CaveatText.corrects(chain) && findings.size() > 1
                ? "Uncorrected beside corrected results"
                : "Uncorrected results")
        .grid("l", header, rows)
        .notes(notes.lines());
  }

  public void caveat(boolean simulated) {
    page.caveat(
        CaveatText.of(chain)
            + (simulated
                ? " A simulation interval is not a confidence interval: it shows the uncertainty that the assumptions and the data imply."
                : ""));
  }

  private static Row row(SummaryEstimate finding, Measure measure) {
    Colour colour =
        switch (finding.kind()) {
          case OBSERVED -> Colour.BLACK;
          case CORRECTED, CORRECTED_RANGE -> Colour.BLUE;
          case SIMULATED, SIMULATED_RANGE -> Colour.VERMILION;
        };
    Mark single = finding.kind() == SummaryEstimate.Kind.SIMULATED ? Mark.CIRCLE : Mark.SQUARE;
    return Row.of(
        finding.label(),
        finding.isRange() ? Mark.RANGE : single,
        colour,
        finding.estimate().apply(measure));
  }
}
