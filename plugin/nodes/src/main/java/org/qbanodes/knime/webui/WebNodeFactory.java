package org.qbanodes.knime.webui;

import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.parameters.NodeParameters;

/** A node with a web dialog, made from its parameters, and perhaps a page as its view. */
public abstract class WebNodeFactory<M extends NodeModel> extends ConfigurableNodeFactory<M>
    implements NodeDialogFactory, NodeViewFactory<M> {
  private final Class<? extends NodeParameters> parameters;
  private final boolean hasView;

  /** The subclass calls {@code init()} once it can describe the node. */
  protected WebNodeFactory(Class<? extends NodeParameters> parameters, boolean hasView) {
    super(true);
    this.parameters = parameters;
    this.hasView = hasView;
  }

  /** The view's HTML; empty unless the node is executed. */
  protected abstract String page(M model);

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
  protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration creation) {
    return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
  }

  @Override
  public final boolean hasNodeView() {
    return hasView;
  }

  @Override
  public final NodeView createNodeView(M model) {
    return new HtmlView(() -> page(model));
  }

  @Override
  protected final int getNrNodeViews() {
    return 0;
  }

  @Override
  public final org.knime.core.node.NodeView<M> createNodeView(int index, M model) {
    throw new IndexOutOfBoundsException("The node has no Swing view.");
  }
}
