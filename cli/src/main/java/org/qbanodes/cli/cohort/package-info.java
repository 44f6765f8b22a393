/** The commands for nested case-control and case-cohort studies. */
@NullMarked
package org.qbanodes.cli.cohort;

import org.jspecify.annotations.NullMarked;
