/** Refusing bad input, with its cause and its fix. */
@NullMarked
package org.qbanodes.input;

import org.jspecify.annotations.NullMarked;
