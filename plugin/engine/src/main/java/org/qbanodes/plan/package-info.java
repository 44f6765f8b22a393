/** Plans: a study written down as YAML or JSON. */
@NullMarked
package org.qbanodes.plan;

import org.jspecify.annotations.NullMarked;
