package org.knime.core.webui.node.port;

import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.DataServiceProvider;

public interface PortView extends UIExtension, DataServiceProvider {}
