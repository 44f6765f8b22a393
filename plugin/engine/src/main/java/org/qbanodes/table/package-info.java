/** Stratified two-by-two tables and their designs. */
@NullMarked
package org.qbanodes.table;

import org.jspecify.annotations.NullMarked;
