/** What the nodes that read or write a file share. */
@NullMarked
package org.qbanodes.knime.file;

import org.jspecify.annotations.NullMarked;
