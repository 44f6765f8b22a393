package org.qbanodes.analysis.competing;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.MonteCarloSettings;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Attempt;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.regression.Model.Errors;

/**
 * Cause-specific hazard ratios and cumulative incidences, corrected for causes that are taken for
 * each other. An event counts (x − (1 − Sp))/(Se + Sp − 1) toward the cause of interest, with x = 1
 * if it was recorded so, and the rest toward the others. With Se and Sp of 1 it equals R's {@code
 * coxph} with Breslow's ties, and {@code survfit}.
 */
public final class CompetingEvents {
  private final CompetingSettings settings;
  private final MonteCarloSettings monteCarlo;

  private CompetingEvents(CompetingSettings settings, MonteCarloSettings monteCarlo) {
    this.settings = settings;
    this.monteCarlo = monteCarlo;
  }

  public static CompetingResult fit(
      Dataset data, CompetingSettings settings, MonteCarloSettings monteCarlo, Progress progress) {
    monteCarlo.checkWork(settings.parameters(), data.size(), 1);
    CompetingEvents analysis = new CompetingEvents(settings, monteCarlo);
    return Attempt.orMissing(
        data,
        account -> analysis.fit(new CompetingRows(data, settings, account), account, progress),
        analysis::missing);
  }

  private CompetingResult fit(CompetingRows rows, RowAccounting account, Progress progress) {
    List<Curves> curves = rows.curves();
    List<Landmark> landmarks = Landmark.all(curves, settings.times());
    CorrectedTerms<Reassigned> incidence =
        CorrectedTerms.of(
            settings.parameters(),
            List.of(),
            new IncidenceModel(landmarks, rows.counts()),
            settings.confidence(),
            monteCarlo,
            progress.part(0, 0.1));
    CorrectedTerms<Errors> ofInterest = noTerms("");
    CorrectedTerms<Errors> others = ofInterest;
    List<Notice> notices = new ArrayList<>();
    if (!settings.covariates().isEmpty()) {
      ofInterest = ratios(rows, Cause.OF_INTEREST, notices, progress.part(0.1, 0.55));
      others = ofOthers(rows, notices, progress.part(0.55, 1));
      TiedEvents.check(rows, ofInterest.uncorrected(), curves, progress.part(1, 1))
          .ifPresent(notices::add);
    }
    notices.addAll(incidence.warningsBeside(ofInterest));
    notices.forEach(account::warn);
    checkCurves(curves, landmarks, account);
    return new CompetingResult(
        settings,
        rows.counts(),
        ofInterest,
        others,
        new Incidences(incidence, curves, landmarks),
        account.leftOut(),
        account.warnings());
  }

  private CorrectedTerms<Errors> ratios(
      CompetingRows rows, Cause cause, List<Notice> notices, Progress progress) {
    CompetingRows.CauseRows own = rows.of(cause);
    notices.addAll(own.notices());
    CauseModel model =
        new CauseModel(rows, own, cause, settings.confidence(), progress.part(0, 0.2));
    CorrectedTerms<Errors> terms =
        CorrectedTerms.of(
            settings.parameters(),
            model.recorded().coefficients(),
            model,
            settings.confidence(),
            monteCarlo,
            progress.part(0.2, 1));
    notices.addAll(model.recorded().warnings());
    notices.addAll(terms.warnings());
    return terms;
  }

  /** The other causes are not what was asked about, so their failure refuses nothing. */
  private CorrectedTerms<Errors> ofOthers(
      CompetingRows rows, List<Notice> notices, Progress progress) {
    try {
      List<Notice> own = new ArrayList<>();
      CorrectedTerms<Errors> terms = ratios(rows, Cause.OTHER, own, progress);
      own.removeAll(notices);
      own.forEach(notice -> notices.add(notice.in("Other causes")));
      return terms;
    } catch (NoEstimateException e) {
      notices.add(
          CompetingNotice.NO_RATIOS_FOR_OTHER_CAUSES.of(
              "The other causes have no hazard ratios. " + e.getMessage(),
              "The results for the cause of interest do not depend on them."));
      return noTerms(String.valueOf(e.getMessage()));
    }
  }

  private void checkCurves(List<Curves> groups, List<Landmark> landmarks, RowAccounting account) {
    groups.stream()
        .filter(curves -> curves.firstFrailStep() >= 0)
        .findFirst()
        .map(
            curves ->
                CompetingNotice.FEW_AT_RISK_EARLY.of(
                    ("At the event at time %s the number at risk in group '%s' is only %s, and more"
                            + " enter later. The whole cumulative incidence rests on those few.")
                        .formatted(
                            Numbers.rounded(curves.time(curves.firstFrailStep()), 6),
                            curves.group(),
                            curves.atRisk(curves.firstFrailStep())),
                    "Start the curves later: move the earlier entries up to that time, and remove"
                        + " the rows that end before it. The hazard ratios are not affected."))
        .ifPresent(account::warn);
    landmarks.stream()
        .filter(landmark -> !landmark.isReached())
        .findFirst()
        .map(
            landmark ->
                CompetingNotice.BEYOND_FOLLOW_UP.of(
                    "Follow-up in group '%s' ends at %s, so it has no cumulative incidence at %s."
                        .formatted(
                            landmark.curves().group(),
                            Numbers.rounded(landmark.curves().end(), 6),
                            Numbers.rounded(landmark.time(), 6)),
                    "Give times within follow-up, in its units: days, if the times are dates."))
        .ifPresent(account::warn);
    int scenarios = settings.parameters().scenarios();
    int listed = CompetingTables.scenariosWithCurves(groups, scenarios);
    if (listed < scenarios) {
      account.warn(
          CompetingNotice.CURVES_LEFT_OUT.of(
              "The table 'curves' holds only the first %s of %s scenarios, since it would be too long."
                  .formatted(listed, scenarios),
              "The table 'incidence' has them all. For the other curves, shorten the lists."));
    }
  }

  private CorrectedTerms<Errors> noTerms(String reason) {
    return absent(Attempt.missingTerms(settings.covariates(), Measure.HR), reason);
  }

  private <D> CorrectedTerms<D> absent(List<Coefficient> terms, String reason) {
    return CorrectedTerms.missing(
        settings.parameters(), terms, reason, settings.confidence(), monteCarlo);
  }

  private CompetingResult missing(RowAccounting account, String reason) {
    return new CompetingResult(
        settings,
        Counts.NONE,
        noTerms(reason),
        noTerms(reason),
        new Incidences(absent(List.of(), reason), List.of(), List.of()),
        account.leftOut(),
        account.warnings());
  }
}
