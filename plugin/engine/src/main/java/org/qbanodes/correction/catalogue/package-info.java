/** The list of every bias that the product corrects. */
@NullMarked
package org.qbanodes.correction.catalogue;

import org.jspecify.annotations.NullMarked;
