package org.qbanodes.simulation;

/**
 * Iterations that one stage lost for one cause.
 *
 * @param step the step at fault, counting from 1; 0 if it is no one step's
 */
public record Discard(ErrorStage stage, int step, String cause, long count) {}
