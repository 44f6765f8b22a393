/** What an analysis with covariates starts from: its settings, and the people. */
@NullMarked
package org.qbanodes.model.people;

import org.jspecify.annotations.NullMarked;
