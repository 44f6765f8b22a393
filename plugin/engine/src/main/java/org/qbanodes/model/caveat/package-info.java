/** Checks of a correction's assumptions that tables, models and finished estimates share. */
@NullMarked
package org.qbanodes.model.caveat;

import org.jspecify.annotations.NullMarked;
