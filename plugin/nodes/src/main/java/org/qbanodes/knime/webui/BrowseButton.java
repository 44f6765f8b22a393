package org.qbanodes.knime.webui;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;

/**
 * Gives a text field a button that browses the local files. KNIME has no public API for one, and
 * its internal annotations differ between 5.8 and later releases, so they are looked up by name. In
 * a release that has neither set, the field stays a text field.
 */
abstract class BrowseButton implements Modification.Modifier {
  private static final String PACKAGE =
      "org.knime.core.webui.node.dialog.defaultdialog.internal.file.";
  private static final String PLACEHOLDER = "A full path, or data/… in the workflow";

  /** Marks the field. */
  interface Field extends Modification.Reference {}

  /** For a file that exists. */
  static final class ToRead extends BrowseButton {
    ToRead() {
      super("FileReaderWidget");
    }
  }

  /** For a file that may be new. */
  static final class ToWrite extends BrowseButton {
    ToWrite() {
      super("FileWriterWidget");
    }
  }

  private final String widget;

  private BrowseButton(String widget) {
    this.widget = widget;
  }

  @Override
  public final void modify(Modification.WidgetGroupModifier group) {
    Modification.WidgetModifier field = group.find(Field.class);
    if (find("Local" + widget).isPresent()) {
      annotate(field, "Local" + widget, Map.of("placeholder", PLACEHOLDER));
      return;
    }
    Optional<Object> file = constant("SingleFileSelectionMode", "FILE");
    Optional<Object> local = constant("FileSystemOption", "LOCAL");
    if (file.isPresent() && local.isPresent() && find("WithFileSystem").isPresent()) {
      Object systems = Array.newInstance(((Enum<?>) local.get()).getDeclaringClass(), 1);
      Array.set(systems, 0, local.get());
      annotate(field, "WithFileSystem", Map.of("value", systems));
      annotate(
          field, "FileSelectionWidget", Map.of("value", file.get(), "placeholder", PLACEHOLDER));
      annotate(field, widget, Map.of());
    }
  }

  private static void annotate(
      Modification.WidgetModifier field, String name, Map<String, Object> properties) {
    find(name)
        .ifPresent(
            type -> {
              var annotation = field.addAnnotation(type.asSubclass(Annotation.class));
              properties.forEach(annotation::withProperty);
              annotation.modify();
            });
  }

  private static Optional<Object> constant(String type, String name) {
    return find(type).stream()
        .flatMap(found -> Arrays.<Object>stream(found.getEnumConstants()))
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst();
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(PACKAGE + name, false, Modification.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
