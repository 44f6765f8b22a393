/** Calibrates estimates by the systematic error that negative and positive controls show. */
@NullMarked
package org.qbanodes.controls;

import org.jspecify.annotations.NullMarked;
