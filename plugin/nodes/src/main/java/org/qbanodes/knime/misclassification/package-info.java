/** The Misclassification Correction node. */
@NullMarked
package org.qbanodes.knime.misclassification;

import org.jspecify.annotations.NullMarked;
