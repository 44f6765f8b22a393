/** What every command shares: its console, its output options and its words for settings. */
@NullMarked
package org.qbanodes.cli.command;

import org.jspecify.annotations.NullMarked;
