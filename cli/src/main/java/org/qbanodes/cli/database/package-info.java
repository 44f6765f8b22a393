/** Has a database count a cohort, so that only counts travel. */
@NullMarked
package org.qbanodes.cli.database;

import org.jspecify.annotations.NullMarked;
