/** Plans: a study written down as YAML or JSON. */
@NullMarked
package org.qbanodes.analysis.plan;

import org.jspecify.annotations.NullMarked;
