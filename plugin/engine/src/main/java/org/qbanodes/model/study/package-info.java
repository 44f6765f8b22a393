/** The study: observed data with its chain of corrections. */
@NullMarked
package org.qbanodes.model.study;

import org.jspecify.annotations.NullMarked;
