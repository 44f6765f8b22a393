package org.qbanodes.knime.webui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.parameters.NodeParameters;
import org.qbanodes.knime.node.NodeInfo;
import org.qbanodes.knime.node.Operation;
import org.qbanodes.knime.node.QbaNodeModel;

/** Makes a KNIME node, with its dialog, description and view, of an {@link Operation}. */
public abstract class QbaNodeFactory<P extends NodeParameters> extends NodeFactory<QbaNodeModel<P>>
    implements Operation<P>, NodeDialogFactory, NodeViewFactory<QbaNodeModel<P>> {
  private final Class<P> parameters;
  private final NodeInfo info;

  protected QbaNodeFactory(Class<P> parameters, NodeInfo info) {
    super(true);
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
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, parameters);
  }

  /** KNIME's Swing dialog for binding flow variables. */
  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
  }

  @Override
  public final boolean hasNodeView() {
    return !info.view().isEmpty();
  }

  @Override
  public final NodeView createNodeView(QbaNodeModel<P> model) {
    return new HtmlView(model::page);
  }

  @Override
  protected final int getNrNodeViews() {
    return 0;
  }

  @Override
  public final org.knime.core.node.NodeView<QbaNodeModel<P>> createNodeView(
      int index, QbaNodeModel<P> model) {
    throw new IndexOutOfBoundsException("The node has no Swing view.");
  }

  private record ParametersStore<P extends NodeParameters>(Class<P> type)
      implements QbaNodeModel.Store<P> {
    @Override
    public P defaults() {
      return NodeParametersUtil.createSettings(type);
    }

    @Override
    public P load(NodeSettingsRO tree) throws InvalidSettingsException {
      return NodeParametersUtil.loadSettings(tree, type);
    }

    @Override
    public void save(P settings, NodeSettingsWO tree) {
      NodeParametersUtil.saveSettings(type, settings, tree);
    }
  }
}
