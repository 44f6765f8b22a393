package org.qbanodes.table;

/**
 * One line of the account of rows that were not counted.
 *
 * @param reason such as "missing exposure"
 * @param rows the number of input rows
 */
public record LeftOut(String reason, long rows) {}
