package org.qbanodes.analysis.competing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qbanodes.analysis.eventtimes.CurveGroups;
import org.qbanodes.analysis.eventtimes.Samples;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.EventTimes;
import org.qbanodes.data.cohort.Factor;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.cohort.Times;
import org.qbanodes.model.cox.PlainCox;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.ModelData;
import org.qbanodes.model.regression.Ties;
import org.qbanodes.model.term.Covariates;
import org.qbanodes.model.term.SparseLevels;
import org.qbanodes.model.term.SparseLevels.Need;

/** The usable rows, which the hazard ratios and the curves share. */
final class CompetingRows {

  private final Times times;
  private final Causes causes;
  private final Factor baselines;
  private final Factor groups;
  private final Covariates covariates;
  private final int[] rows;
  private final Counts counts;

  CompetingRows(Dataset data, CompetingSettings settings, RowAccounting account) {
    times = new Times(data, settings.followUp());
    causes = new Causes(data, settings.cause(), account);
    account.warnOfCounts();
    account.warnOfRepeatedPeople("give each person one row, for the first event");
    Samples.warnOfWeights(data, account);
    times.leaveOutUnusable(account, causes.events());
    times.warnOfCalendar(account);
    baselines = account.complete(settings.strata());
    String group = settings.group();
    groups = account.complete(group == null ? List.of() : List.of(group));
    if (group != null) {
      CurveGroups.requireFew(group, groups.size());
    }
    covariates = new Covariates(data, settings.covariates(), account);
    rows = account.rows();
    counts = causes.count(rows, account);
  }

  Counts counts() {
    return counts;
  }

  boolean hasEvent(int subject) {
    return causes.events().get(rows[subject]);
  }

  /** Of a subject who had an event. */
  Cause recorded(int subject) {
    return causes.recorded(rows[subject]);
  }

  double entry(int subject) {
    return times.entry(rows[subject]);
  }

  double exit(int subject) {
    return times.exit(rows[subject]);
  }

  /** Those who bear on one cause's hazard ratios. */
  CauseRows of(Cause cause) {
    return new CauseRows(cause);
  }

  /** Everyone but the people of levels in which this cause was never recorded. */
  final class CauseRows {
    private final Cause cause;
    private final SparseLevels sparse;
    private final int[] subjects;

    private CauseRows(Cause cause) {
      this.cause = cause;
      Need need =
          new Need(
              this::isCase,
              cause == Cause.OF_INTEREST
                  ? "a case of the cause of interest"
                  : "a case of another cause",
              "level without cases");
      sparse = SparseLevels.ofRegression(covariates.matrix(rows), i -> 1, List.of(need));
      subjects = sparse.kept().toArray();
    }

    private boolean isCase(int subject) {
      return hasEvent(subject) && recorded(subject) == cause;
    }

    /** Their places among all the rows. Not a copy. */
    int[] subjects() {
      return subjects;
    }

    List<Notice> notices() {
      return sparse.notices();
    }

    Equations equations() {
      return Equations.coxWithoutExposure(
          ModelData.of(subjects.length, "", sparse.reduced())
              .withEventTimes(
                  new EventTimes(sparse.keep(rows), times, causes.events(), baselines)));
    }

    /** Of the cause as it was recorded, with Efron's method for ties. */
    double[] efronCoefficients(Progress progress) {
      int[] stratum = baselines.codes(sparse.keep(rows));
      IntPredicate isCase = i -> isCase(subjects[i]);
      return PlainCox.coefficients(
          sparse.reduced(subjects),
          stratum,
          baselines.size(),
          new EventTimes(
              stratum, baselines.size(), isCase, i -> entry(subjects[i]), i -> exit(subjects[i])),
          isCase,
          Ties.EFRON,
          progress);
    }
  }

  /** The curves of each group that has rows in use, in the order of the levels. */
  List<Curves> curves() {
    int[] codes = groups.codes(rows);
    return Arrays.stream(codes)
        .distinct()
        .boxed()
        .sorted(groups.order())
        .map(
            code ->
                new AalenJohansen(
                        this,
                        IntStream.range(0, codes.length).filter(i -> codes[i] == code).toArray())
                    .curves(groups.label(code)))
        .toList();
  }

  /** The event times of some subjects, without strata. */
  EventTimes eventTimes(int[] subjects) {
    return new EventTimes(
        new int[subjects.length],
        1,
        i -> hasEvent(subjects[i]),
        i -> entry(subjects[i]),
        i -> exit(subjects[i]));
  }
}
