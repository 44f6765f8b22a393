package org.knime.core.webui.node.dialog.defaultdialog.widget.updates;

import org.knime.node.parameters.updates.StateProvider;

public abstract class NoopStringProvider implements StateProvider<String> {}
