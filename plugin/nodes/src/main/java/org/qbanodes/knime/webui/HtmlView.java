package org.qbanodes.knime.webui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.PageFormat;
import org.knime.core.webui.page.Page;

/** A self-contained page, as the view of a node or of a port. */
public final class HtmlView implements NodeView, PortView {
  private static final String EMPTY =
      "<!DOCTYPE html><body><p style=\"font-family: sans-serif\">Execute the node to see its results.</body>";

  private final Supplier<String> html;

  HtmlView(Supplier<String> html) {
    this.html = html;
  }

  /** Has KNIME show this page for the ports of this type, once they are executed. */
  public static <T extends PortObject> void showPorts(
      Class<T> type, String label, Function<T, String> page) {
    PortViewFactory<T> factory = object -> new HtmlView(() -> page.apply(object));
    PortViewManager.registerPortViews(
        type,
        List.of(new PortViewManager.PortViewDescriptor(label, factory)),
        List.of(),
        List.of(0));
  }

  @Override
  public Page getPage() {
    return Page.create()
        .fromString(
            () ->
                withReporting(
                    Optional.of(html.get()).filter(page -> !page.isEmpty()).orElse(EMPTY)))
        .relativePath("index.html");
  }

  /**
   * A report waits for each of its views to answer. The script that does so is added here, so that
   * the pages that earlier releases saved have it too.
   */
  private static String withReporting(String page) {
    try (InputStream in =
        Objects.requireNonNull(HtmlView.class.getResourceAsStream("reporting.js"))) {
      String script = "<script>\n" + new String(in.readAllBytes(), UTF_8) + "</script>\n";
      return new StringBuilder(page).insert(page.lastIndexOf("</body>"), script).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean canBeUsedInReport() {
    return true;
  }

  @Override
  public PageFormat getDefaultPageFormat() {
    // In a component, a page of automatic height collapses.
    return PageFormat.ASPECT_RATIO_4BY3;
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
