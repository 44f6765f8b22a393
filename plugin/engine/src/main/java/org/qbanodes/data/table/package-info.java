/** Stratified two-by-two tables and their designs. */
@NullMarked
package org.qbanodes.data.table;

import org.jspecify.annotations.NullMarked;
