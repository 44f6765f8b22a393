/** The Validation Study node. */
@NullMarked
package org.qbanodes.knime.validation;

import org.jspecify.annotations.NullMarked;
