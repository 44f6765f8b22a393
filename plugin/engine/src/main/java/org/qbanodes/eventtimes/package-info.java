/**
 * What the corrections of event times share: each bias parameter may be a number, a list or a
 * distribution.
 */
@NullMarked
package org.qbanodes.eventtimes;

import org.jspecify.annotations.NullMarked;
