package org.qbanodes.competing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.adjusted.equation.Equations;
import org.qbanodes.adjusted.equation.People;
import org.qbanodes.eventtimes.CurveGroups;
import org.qbanodes.eventtimes.Samples;
import org.qbanodes.input.InputException;
import org.qbanodes.regression.Covariates;
import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.regression.data.EventTimes;
import org.qbanodes.regression.data.Factor;
import org.qbanodes.regression.data.Times;

/** The usable rows, which the hazard ratios and the curves share. */
final class CompetingRows {

  private final Times times;
  private final Factor causes;
  private final int ofInterest;
  private final BitSet events = new BitSet();
  private final Factor baselines;
  private final Factor groups;
  private final Covariates covariates;
  private final int[] rows;
  private final Counts counts;

  CompetingRows(Dataset data, CompetingSettings settings, Account account) {
    times = new Times(data, settings.followUp());
    CauseColumn cause = settings.cause();
    causes = account.complete(List.of(cause.column()));
    account.rows();
    ofInterest =
        causes.find("The cause of interest in '" + cause.column() + "'", cause.ofInterest());
    int censored = censored(cause, account);
    IntStream.range(0, data.size())
        .filter(row -> !causes.isMissing(row) && causes.code(row) != censored)
        .forEach(events::set);
    account.warnOfCounts();
    account.warnOfRepeatedPeople("give each person one row, for the first event");
    Samples.warnOfWeights(data, account);
    times.leaveOutUnusable(account, events);
    times.warnOfCalendar(account);
    baselines = account.complete(settings.strata());
    String group = settings.group();
    groups = account.complete(group == null ? List.of() : List.of(group));
    if (group != null) {
      CurveGroups.requireFew(group, groups.size());
    }
    covariates = new Covariates(data, settings.covariates(), account);
    rows = account.rows();
    counts = count(cause, account);
  }

  private int censored(CauseColumn cause, Account account) {
    String value = cause.censored();
    if (value == null) {
      account.warn(
          CompetingNotice.NOBODY_CENSORED.of(
              "No value of '%s' was named as censored, so each of %s is taken as an event."
                  .formatted(cause.column(), causes.listed()),
              "If one of them means no event, name it (--censored, or \"Censored value\" in the dialog)."));
      return Factor.MISSING;
    }
    int code = causes.find("The censored value of '" + cause.column() + "'", value);
    if (code == ofInterest) {
      throw new InputException(
          "'"
              + value
              + "' is both the cause of interest and the censored value. Choose two values.");
    }
    return code;
  }

  private Counts count(CauseColumn cause, Account account) {
    int[] codes = Arrays.stream(rows).filter(events::get).map(causes::code).toArray();
    int[] others = Arrays.stream(codes).filter(code -> code != ofInterest).toArray();
    if (others.length == codes.length) {
      throw account.refusal(
          "There are no events of interest: '%s' is never '%s' in the rows in use."
              .formatted(cause.column(), cause.ofInterest()));
    }
    if (others.length == 0) {
      throw account.refusal(
          "There are no competing events: '%s' has no other cause than '%s' in the rows in use. Use Cox regression."
              .formatted(cause.column(), cause.ofInterest()));
    }
    return new Counts(
        rows.length,
        codes.length - others.length,
        others.length,
        Arrays.stream(others)
            .distinct()
            .boxed()
            .sorted(causes.order())
            .map(causes::label)
            .toList());
  }

  Counts counts() {
    return counts;
  }

  int size() {
    return rows.length;
  }

  boolean hasEvent(int subject) {
    return events.get(rows[subject]);
  }

  /** Of a subject who had an event. */
  Cause recorded(int subject) {
    return causes.code(rows[subject]) == ofInterest ? Cause.OF_INTEREST : Cause.OTHER;
  }

  double entry(int subject) {
    return times.entry(rows[subject]);
  }

  double exit(int subject) {
    return times.exit(rows[subject]);
  }

  /** Both causes have the same risk sets, so one set of equations serves them. */
  Equations equations() {
    return Equations.coxWithoutExposure(
        People.of(rows.length, "", covariates.matrix(rows))
            .withEventTimes(new EventTimes(rows, times, events, baselines)));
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
