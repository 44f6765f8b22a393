/** How often the intervals and tests of a validation study are right. */
@NullMarked
package org.qbanodes.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
