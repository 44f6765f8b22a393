/** Corrections for people who are counted in the wrong cell. */
@NullMarked
package org.qbanodes.correction.misclassification;

import org.jspecify.annotations.NullMarked;
