/** The one adapter to the classes of KNIME's web UI that KNIME marks as internal. */
@NullMarked
package org.qbanodes.knime.webui;

import org.jspecify.annotations.NullMarked;
