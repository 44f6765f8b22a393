/** What every part of the engine shares: refusals, progress and result tables. */
@NullMarked
package org.qbanodes.common;

import org.jspecify.annotations.NullMarked;
