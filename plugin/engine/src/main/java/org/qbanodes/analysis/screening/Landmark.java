package org.qbanodes.analysis.screening;

import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.analysis.eventtimes.ReportedTimes;

/** A point of a group's curve. */
public record Landmark(Group group, double time) {
  /**
   * Those to report, by group and then time.
   *
   * @param asked with none, the test times if they are few, and otherwise round ones
   */
  static List<Landmark> all(Tests tests, List<Group> groups, List<Double> asked) {
    List<Double> times = asked.isEmpty() ? usual(tests) : asked;
    return groups.stream()
        .flatMap(group -> times.stream().map(time -> new Landmark(group, time)))
        .filter(landmark -> landmark.isReached() || !asked.isEmpty())
        .toList();
  }

  private static List<Double> usual(Tests tests) {
    return tests.times() <= ReportedTimes.MAX
        ? IntStream.range(0, tests.times()).mapToObj(tests::time).toList()
        : ReportedTimes.round(Math.nextDown(tests.time(0)), tests.lastTime());
  }

  public int followed() {
    return group.followed(time);
  }

  public boolean isReached() {
    return followed() > 0;
  }

  /** Whether it comes before the group's first test, so that it rests on a line from time 0. */
  boolean isEarly() {
    Place place = group.tests().place(time);
    return place.interval() == 0 && place.share() < 1;
  }
}
