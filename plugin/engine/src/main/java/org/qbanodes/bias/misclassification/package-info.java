/** Corrections for people who are counted in the wrong cell. */
@NullMarked
package org.qbanodes.bias.misclassification;

import org.jspecify.annotations.NullMarked;
