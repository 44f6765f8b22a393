package org.qbanodes.model.people;

/**
 * Where {@link People} come from.
 *
 * @param rows for each of their rows, its position in the input
 */
record Origin(PeopleSource source, int[] rows) {}
