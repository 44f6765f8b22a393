package org.qbanodes.analysis.screening;

/**
 * What the tests in use come to.
 *
 * @param positivePeople those with a positive test
 * @param retests the tests that follow a person's first positive one
 * @param negativeRetests those of them that are negative
 * @param testTimes how many different times there are
 */
public record Counts(
    int people,
    int positivePeople,
    int tests,
    int positiveTests,
    int retests,
    int negativeRetests,
    int testTimes) {
  static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0);

  public boolean isOneTestEach() {
    return tests == people;
  }
}
