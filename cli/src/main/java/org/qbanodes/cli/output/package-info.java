/** Writes results as text, JSON and CSV. */
@NullMarked
package org.qbanodes.cli.output;

import org.jspecify.annotations.NullMarked;
