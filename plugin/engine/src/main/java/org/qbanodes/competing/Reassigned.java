package org.qbanodes.competing;

/** The corrected numbers of events. */
public record Reassigned(double ofInterest, double others) {}
