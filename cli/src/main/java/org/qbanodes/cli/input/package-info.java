/** Reads text and table files as people save them. */
@NullMarked
package org.qbanodes.cli.input;

import org.jspecify.annotations.NullMarked;
