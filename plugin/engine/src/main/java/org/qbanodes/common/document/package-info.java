/** YAML and JSON documents, read with their place in every message. */
@NullMarked
package org.qbanodes.common.document;

import org.jspecify.annotations.NullMarked;
