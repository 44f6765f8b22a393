/** The parts of which every view and report is built. */
@NullMarked
package org.qbanodes.presentation.page;

import org.jspecify.annotations.NullMarked;
