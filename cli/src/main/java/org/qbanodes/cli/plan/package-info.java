/** Runs a plan. */
@NullMarked
package org.qbanodes.cli.plan;

import org.jspecify.annotations.NullMarked;
