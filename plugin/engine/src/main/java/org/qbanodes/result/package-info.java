/** What every computation hands back: tables, notices and its progress. */
@NullMarked
package org.qbanodes.result;

import org.jspecify.annotations.NullMarked;
