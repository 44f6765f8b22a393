/** The list of every bias that the product corrects. */
@NullMarked
package org.qbanodes.bias.catalogue;

import org.jspecify.annotations.NullMarked;
