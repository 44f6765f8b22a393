package org.qbanodes.analysis.screening;

import java.util.Arrays;
import org.qbanodes.data.cohort.Times;

/**
 * Where a time lies among intervals that follow each other from 0, and that each hold their end.
 *
 * @param interval counting from 0; their number, if the time is after the last
 * @param share how much of the interval has passed: above 0, and at most 1
 */
record Place(int interval, double share) {
  /**
   * @param ends of the intervals, ascending
   */
  static Place among(double[] ends, double time) {
    int found = Arrays.binarySearch(ends, time);
    int next = found >= 0 ? found : -found - 1;
    double start = next == 0 ? 0 : ends[next - 1];
    if (next > 0 && time <= Times.upTo(start)) {
      return new Place(next - 1, 1);
    }
    boolean whole = next == ends.length || ends[next] <= Times.upTo(time);
    return new Place(next, whole ? 1 : (time - start) / (ends[next] - start));
  }

  /** The value here of a line through these two, at the interval's start and end. */
  double between(double atStart, double atEnd) {
    return share == 1 ? atEnd : (1 - share) * atStart + share * atEnd;
  }
}
