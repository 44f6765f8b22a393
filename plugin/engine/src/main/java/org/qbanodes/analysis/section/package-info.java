/** The text and sections that several analyses show: steps, scenarios and simulations. */
@NullMarked
package org.qbanodes.analysis.section;

import org.jspecify.annotations.NullMarked;
