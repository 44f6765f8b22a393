package org.qbanodes.knime.node;

import org.knime.core.node.NodeDescription;
import org.knime.node.parameters.NodeParameters;
import org.qbanodes.knime.webui.ParametersStore;
import org.qbanodes.knime.webui.WebNodeFactory;

/** Makes a KNIME node, with its dialog, description and view, of an {@link Operation}. */
public abstract class QbaNodeFactory<P extends NodeParameters>
    extends WebNodeFactory<QbaNodeModel<P>> implements Operation<P> {
  private final Class<P> parameters;
  private final NodeInfo info;

  protected QbaNodeFactory(Class<P> parameters, NodeInfo info) {
    super(parameters, !info.view().isEmpty());
    this.parameters = parameters;
    this.info = info;
    init();
  }

  @Override
  public final QbaNodeModel<P> createNodeModel() {
    return new QbaNodeModel<>(info, this, new ParametersStore<>(parameters));
  }

  @Override
  protected final NodeDescription createNodeDescription() {
    return Description.of(info, parameters);
  }

  @Override
  protected final String page(QbaNodeModel<P> model) {
    return model.page();
  }
}
