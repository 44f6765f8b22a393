/** Calibrates estimates by the systematic error that negative and positive controls show. */
@NullMarked
package org.qbanodes.analysis.controls;

import org.jspecify.annotations.NullMarked;
