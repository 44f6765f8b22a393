/** The dialog fields in which a bias parameter is stated, shared by the nodes that correct. */
@NullMarked
package org.qbanodes.knime.bias;

import org.jspecify.annotations.NullMarked;
