/** What every computation hands back: tables, notices and its progress. */
@NullMarked
package org.qbanodes.common.result;

import org.jspecify.annotations.NullMarked;
