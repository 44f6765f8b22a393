/** The corrections, each written once, and the chains that they form. */
@NullMarked
package org.qbanodes.bias.correction;

import org.jspecify.annotations.NullMarked;
