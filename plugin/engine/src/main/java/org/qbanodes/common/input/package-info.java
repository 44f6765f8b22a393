/** Refusing bad input, with its cause and its fix. */
@NullMarked
package org.qbanodes.common.input;

import org.jspecify.annotations.NullMarked;
