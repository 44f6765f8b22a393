package org.qbanodes.analysis.screening;

import java.util.List;
import java.util.Map;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.MonteCarloSettings;
import org.qbanodes.common.number.Normal;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Attempt;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.term.SparseLevels;
import org.qbanodes.model.term.SparseLevels.Need;

/**
 * The cumulative incidence and the hazard ratios of an event that is seen only through imperfect
 * tests, by maximum likelihood. A test is positive with the chance Se once the event has happened,
 * and with 1 − Sp before, whatever the person's other results. The uncorrected analysis is the same
 * with Se and Sp of 1, and ignores the tests after a person's first positive one.
 */
public final class Screening {
  private final ScreeningSettings settings;
  private final MonteCarloSettings monteCarlo;

  private Screening(ScreeningSettings settings, MonteCarloSettings monteCarlo) {
    this.settings = settings;
    this.monteCarlo = monteCarlo;
  }

  public static ScreeningResult fit(
      Dataset data, ScreeningSettings settings, MonteCarloSettings monteCarlo, Progress progress) {
    monteCarlo.checkWork(settings.parameters(), data.size(), 1);
    Screening analysis = new Screening(settings, monteCarlo);
    return Attempt.orMissing(
        data,
        account -> analysis.fit(new TestRows(data, settings, account), account, progress),
        analysis::missing);
  }

  private ScreeningResult fit(TestRows rows, RowAccounting account, Progress progress) {
    Counts counts = rows.tests().counts();
    Grouping grouping = Grouping.of(counts, settings.intervals());
    boolean hasRatios = !settings.covariates().isEmpty();
    double split = hasRatios ? 0.3 : 1;
    Incidences incidences = incidences(rows, grouping, progress.part(0, split));
    CorrectedTerms<Double> ratios =
        hasRatios ? ratios(rows, grouping, account, progress.part(split, 1)) : noRatios("");
    ratios.warnings().forEach(account::warn);
    incidences.corrected().warningsBeside(ratios).forEach(account::warn);
    checkAskedTimes(incidences.landmarks(), account);
    return new ScreeningResult(
        settings,
        rows.positive(),
        counts,
        grouping,
        ratios,
        incidences,
        account.leftOut(),
        account.warnings());
  }

  private Incidences incidences(TestRows rows, Grouping grouping, Progress progress) {
    double z = Normal.critical(settings.confidence());
    List<Group> groups =
        rows.byGroup().entrySet().stream()
            .map(
                each ->
                    new Group(
                        each.getKey(), each.getValue(), grouping, z, () -> progress.report(0)))
            .toList();
    Counts counts = rows.tests().counts();
    List<Landmark> landmarks = Landmark.all(rows.tests(), groups, settings.times());
    CorrectedTerms<Map<Group, Curve>> corrected =
        CorrectedTerms.of(
            settings.parameters(),
            List.of(),
            new IncidenceModel(
                groups, landmarks, counts, new LikelihoodRatioCheck(groups, counts, grouping)),
            settings.confidence(),
            monteCarlo,
            progress);
    return new Incidences(corrected, groups, landmarks);
  }

  private CorrectedTerms<Double> ratios(
      TestRows rows, Grouping grouping, RowAccounting account, Progress progress) {
    double level = settings.confidence();
    Tests all = rows.tests();
    Need positive =
        new Need(
            person -> all.firstPositive(person) < all.end(person),
            "positive in any test",
            "level without a positive test");
    SparseLevels sparse = SparseLevels.ofRegression(rows.matrix(), person -> 1, List.of(positive));
    sparse.notices().forEach(account::warn);
    Tests tests = sparse.isEmpty() ? all : all.of(sparse.kept().toArray());
    RatioModel model =
        new RatioModel(tests, sparse.reduced(), grouping, level, progress.part(0, 0.2));
    RatioModel.Fit before = model.uncorrected();
    before.warnings().forEach(account::warn);
    return CorrectedTerms.of(
        settings.parameters(),
        before.coefficients(),
        model,
        level,
        monteCarlo,
        progress.part(0.2, 1));
  }

  private void checkAskedTimes(List<Landmark> landmarks, RowAccounting account) {
    landmarks.stream()
        .filter(at -> settings.times().contains(at.time()) && (!at.isReached() || at.isEarly()))
        .findFirst()
        .map(
            at ->
                ScreeningNotice.OUTSIDE_THE_TESTS.of(
                    "The tests%s run from time %s to %s, so the cumulative incidence at %s %s."
                        .formatted(
                            settings.group() == null ? "" : " of group '" + at.group().name() + "'",
                            Numbers.rounded(at.group().tests().time(0), 6),
                            Numbers.rounded(at.group().tests().lastTime(), 6),
                            Numbers.rounded(at.time(), 6),
                            at.isReached() ? "is only interpolated from time 0" : "is missing"),
                    "Give times in that range, in its units: days, if the times are dates."))
        .ifPresent(account::warn);
  }

  private CorrectedTerms<Double> noRatios(String reason) {
    return absent(Attempt.missingTerms(settings.covariates(), Measure.HR), reason);
  }

  private <D> CorrectedTerms<D> absent(List<Coefficient> terms, String reason) {
    return CorrectedTerms.missing(
        settings.parameters(), terms, reason, settings.confidence(), monteCarlo);
  }

  private ScreeningResult missing(RowAccounting account, String reason) {
    return new ScreeningResult(
        settings,
        "",
        Counts.NONE,
        Grouping.NONE,
        noRatios(reason),
        new Incidences(absent(List.of(), reason), List.of(), List.of()),
        account.leftOut(),
        account.warnings());
  }
}
