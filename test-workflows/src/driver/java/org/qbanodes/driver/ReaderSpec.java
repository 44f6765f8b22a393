package org.qbanodes.driver;

import java.io.Closeable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Consumer;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/**
 * Stores a file's columns in its reader's settings, so that later nodes know them before anything
 * is executed. In KNIME only the reader's Swing dialog does that, and a headless run cannot open
 * it. So this reaches into the model of KNIME 5.8.0, the one version that saves templates.
 */
final class ReaderSpec {
  private ReaderSpec() {}

  static boolean appliesTo(NativeNodeContainer node) {
    return node.getNodeModel().getClass().getSimpleName().equals("TableReaderNodeModel");
  }

  static void store(NativeNodeContainer node) throws Exception {
    NodeModel model = node.getNodeModel();
    Object source = field(model, "m_sourceSettings");
    Object config = field(model, "m_config");
    NodeContext.pushContext(node);
    try (Closeable files = (Closeable) call(source, "createItemAccessor")) {
      Consumer<Object> ignored = status -> {};
      Object group =
          model
              .getClass()
              .getClassLoader()
              .loadClass(model.getClass().getPackageName() + ".DefaultSourceGroup")
              .getConstructors()[0]
              .newInstance(call(source, "getSourceIdentifier"), call(files, "getItems", ignored));
      Object spec = call(field(model, "m_tableReader"), "createTableSpecConfig", group, config);
      call(config, "setTableSpecConfig", spec);
    } finally {
      NodeContext.removeLastContext();
    }
    NodeSettings all = node.getNodeSettings();
    node.getNode().saveModelSettingsTo(all.addNodeSettings("model"));
    node.getParent().loadNodeSettings(node.getID(), all);
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static Object call(Object owner, String name, Object... arguments)
      throws ReflectiveOperationException {
    Method method =
        Arrays.stream(owner.getClass().getMethods())
            .filter(one -> one.getName().equals(name))
            .filter(one -> one.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodException(owner.getClass() + "." + name));
    method.setAccessible(true);
    return method.invoke(owner, arguments);
  }
}
