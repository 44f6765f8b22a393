/** The views of a Study. */
@NullMarked
package org.qbanodes.analysis.tables.view;

import org.jspecify.annotations.NullMarked;
