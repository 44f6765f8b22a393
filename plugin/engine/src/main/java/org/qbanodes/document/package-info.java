/** YAML and JSON documents, read with their place in every message. */
@NullMarked
package org.qbanodes.document;

import org.jspecify.annotations.NullMarked;
