/** The study: observed data with its chain of corrections. */
@NullMarked
package org.qbanodes.study;

import org.jspecify.annotations.NullMarked;
