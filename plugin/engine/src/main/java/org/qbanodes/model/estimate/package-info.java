/** Estimators, intervals and tests for stratified tables. */
@NullMarked
package org.qbanodes.model.estimate;

import org.jspecify.annotations.NullMarked;
