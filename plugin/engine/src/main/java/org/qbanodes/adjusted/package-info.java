/** What an analysis with covariates starts from: its settings, and the people. */
@NullMarked
package org.qbanodes.adjusted;

import org.jspecify.annotations.NullMarked;
