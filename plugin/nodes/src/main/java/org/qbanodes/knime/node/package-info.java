/** What every node is made of: its description, its inputs and outputs, and the one node model. */
@NullMarked
package org.qbanodes.knime.node;

import org.jspecify.annotations.NullMarked;
