/** The Cox Regression node. */
@NullMarked
package org.qbanodes.knime.cox;

import org.jspecify.annotations.NullMarked;
