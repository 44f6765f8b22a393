/**
 * What the corrections of event times share: each bias parameter may be a number, a list or a
 * distribution.
 */
@NullMarked
package org.qbanodes.analysis.eventtimes;

import org.jspecify.annotations.NullMarked;
