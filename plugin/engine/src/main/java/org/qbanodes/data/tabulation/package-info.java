/** Counts rows into a stratified table in one pass, for the nodes and the command alike. */
@NullMarked
package org.qbanodes.data.tabulation;

import org.jspecify.annotations.NullMarked;
