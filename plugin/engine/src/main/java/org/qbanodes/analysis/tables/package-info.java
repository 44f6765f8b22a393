/** Results of a study: estimates, scenarios, tipping points and stratified analysis. */
@NullMarked
package org.qbanodes.analysis.tables;

import org.jspecify.annotations.NullMarked;
