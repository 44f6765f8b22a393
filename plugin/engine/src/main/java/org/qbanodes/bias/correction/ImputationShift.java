package org.qbanodes.bias.correction;

/**
 * A correction that moves nobody between the cells, but shifts the imputed values of the covariate
 * that its step names. Its two values are the shifts of the exposed and of the unexposed.
 */
public interface ImputationShift extends Correction {}
