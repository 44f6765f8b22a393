/** The text and the view of a validation study. */
@NullMarked
package org.qbanodes.analysis.validation.view;

import org.jspecify.annotations.NullMarked;
