package org.qbanodes.presentation.page;

import java.util.List;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Labels;
import org.qbanodes.data.table.LeftOut;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.data.table.Stratum;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;

/** What the methods say of the people who were counted. */
public final class DataMethods {
  private final Paragraphs prose;
  private final Study study;
  private final Design design;

  public DataMethods(Paragraphs prose, Study study) {
    this.prose = prose;
    this.study = study;
    design = study.design();
  }

  /** The table, with its strata. */
  public void write() {
    StratifiedTable table = study.observed().table();
    analysed(table.isWeighted() ? weightedSize(table.crude()) : size(table.crude()));
  }

  /** The people whom a model was fitted to, who may be fewer than the table holds. */
  public void people(long people, long cases) {
    analysed(size(design == Design.CASE_CONTROL ? design : Design.COHORT, cases, people - cases));
  }

  private void analysed(String whom) {
    StratifiedTable table = study.observed().table();
    Labels labels = table.labels();
    prose.say(
        "We analysed %s%s%s%s.",
        whom,
        labels.cases().equals(Labels.DEFAULT.cases()) ? "" : " (cases: " + labels.cases() + ")",
        table.strata().size() == 1
            ? ""
            : ", in "
                + Digits.count(table.strata().size())
                + " strata"
                + (labels.covariates().isEmpty()
                    ? ""
                    : " by " + CommonText.list(labels.covariates())),
        labels.exposed().equals(Labels.DEFAULT.exposed())
            ? ""
            : ", comparing " + labels.exposed() + " with " + labels.unexposed());
  }

  /** Says nothing if no row was left out. */
  public void leftOut(List<LeftOut> leftOut) {
    if (!leftOut.isEmpty()) {
      prose.say(
          "Rows of the input were left out for these reasons: %s.",
          CommonText.list(
              leftOut.stream()
                  .map(line -> line.reason() + " (" + Digits.count(line.rows()) + ")")
                  .toList()));
    }
  }

  private String size(Stratum crude) {
    double cases = crude.exposedCases() + crude.unexposedCases();
    return size(design, cases, crude.exposedNoncases() + crude.unexposedNoncases());
  }

  private static String size(Design design, double cases, double rest) {
    return switch (design) {
      case COHORT ->
          "a cohort of %s people with %s cases"
              .formatted(Digits.count(cases + rest), Digits.count(cases));
      case CASE_CONTROL ->
          "a case-control study of %s cases and %s controls"
              .formatted(Digits.count(cases), Digits.count(rest));
      case PERSON_TIME ->
          "a cohort with %s cases in %s units of person-time"
              .formatted(Digits.count(cases), Digits.count(rest));
    };
  }

  /** A weighted table does not say how many people there are. */
  private String weightedSize(Stratum crude) {
    String cases = Digits.count(crude.exposedCases() + crude.unexposedCases());
    String rest = Digits.count(crude.exposedNoncases() + crude.unexposedNoncases());
    return switch (design) {
      case COHORT ->
          "a weighted cohort, with weights that sum to %s for non-cases and %s for cases"
              .formatted(rest, cases);
      case CASE_CONTROL ->
          "a weighted case-control study, with weights that sum to %s for controls and %s for cases"
              .formatted(rest, cases);
      case PERSON_TIME ->
          "a weighted cohort, with %s units of weighted person-time and weights that sum to %s for cases"
              .formatted(rest, cases);
    };
  }
}
