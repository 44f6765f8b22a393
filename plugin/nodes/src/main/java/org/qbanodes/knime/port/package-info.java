/** The Study port. Its object and its spec are saved as plans. */
@NullMarked
package org.qbanodes.knime.port;

import org.jspecify.annotations.NullMarked;
