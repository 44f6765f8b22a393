/** The qba command. */
@NullMarked
package org.qbanodes.cli;

import org.jspecify.annotations.NullMarked;
