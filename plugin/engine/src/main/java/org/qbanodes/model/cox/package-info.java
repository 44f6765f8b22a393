/** Cox regression, with the case-cohort estimators. */
@NullMarked
package org.qbanodes.model.cox;

import org.jspecify.annotations.NullMarked;
