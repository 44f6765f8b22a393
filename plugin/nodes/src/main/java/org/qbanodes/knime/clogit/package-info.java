/** The Conditional Logistic Regression node. */
@NullMarked
package org.qbanodes.knime.clogit;

import org.jspecify.annotations.NullMarked;
