/** Estimators, intervals and tests for stratified tables. */
@NullMarked
package org.qbanodes.estimate;

import org.jspecify.annotations.NullMarked;
