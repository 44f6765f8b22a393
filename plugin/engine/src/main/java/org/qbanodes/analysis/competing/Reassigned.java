package org.qbanodes.analysis.competing;

/** The corrected numbers of events. */
public record Reassigned(double ofInterest, double others) {}
