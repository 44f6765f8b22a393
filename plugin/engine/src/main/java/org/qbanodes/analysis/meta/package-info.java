/** Meta-analysis of one study that was done in several databases. */
@NullMarked
package org.qbanodes.analysis.meta;

import org.jspecify.annotations.NullMarked;
