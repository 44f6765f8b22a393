package org.qbanodes.knime.node;

import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription53Proxy;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.WidgetGroup;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.widget.choices.Label;
import org.xml.sax.InputSource;

/**
 * Writes a node's description. KNIME's own generator would repeat the fields of a distribution
 * under every bias parameter; this one describes each option once.
 */
final class Description {
  private final Set<String> options = new LinkedHashSet<>();

  private Description() {}

  static NodeDescription of(NodeInfo info, Class<?> parameters) {
    Description description = new Description();
    description.addOptions(parameters);
    String xml =
        """
        <knimeNode icon="icon.png" type="%s"><name>%s</name><shortDescription>%s</shortDescription>
        <fullDescription><intro><p>%s</p></intro>%s</fullDescription>
        <ports>%s%s</ports>%s<keywords><keyword>%s</keyword></keywords></knimeNode>
        """
            .formatted(
                info.type(),
                info.name(),
                info.summary(),
                info.introduction().replace("\n\n", "</p><p>"),
                String.join("", description.options),
                ports("inPort", info.inputs()),
                ports("outPort", info.outputs()),
                info.view().isEmpty()
                    ? ""
                    : "<views>" + item("view", 0, info.name(), info.view()) + "</views>",
                String.join("</keyword><keyword>", info.keywords()));
    try {
      DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultNSInstance();
      return new NodeDescription53Proxy(
          parser.newDocumentBuilder().parse(new InputSource(new StringReader(xml))));
    } catch (Exception e) {
      throw new IllegalStateException("The description of " + info.name() + " is malformed.", e);
    }
  }

  private static String ports(String tag, List<Port> ports) {
    return IntStream.range(0, ports.size())
        .mapToObj(i -> item(tag, i, ports.get(i).name(), ports.get(i).description()))
        .collect(Collectors.joining());
  }

  private static String item(String tag, int index, String name, String text) {
    return "<%1$s index=\"%2$d\" name=\"%3$s\">%4$s</%1$s>".formatted(tag, index, name, text);
  }

  private void addOptions(Class<?> group) {
    Section section = group.getAnnotation(Section.class);
    if (section != null && !section.description().isEmpty()) {
      add(section.title(), section.description());
    }
    if (group.getSuperclass() != Object.class) {
      addOptions(group.getSuperclass());
    }
    for (Field field : group.getDeclaredFields()) {
      Class<?> type =
          field.getType().isArray() ? field.getType().getComponentType() : field.getType();
      Widget widget = field.getAnnotation(Widget.class);
      if (widget != null && !widget.description().isEmpty()) {
        add(widget.title(), widget.description() + constants(type));
      }
      if (WidgetGroup.class.isAssignableFrom(type) && !Modifier.isStatic(field.getModifiers())) {
        addOptions(type);
      }
    }
  }

  private void add(String title, String text) {
    options.add("<option name=\"" + title + "\">" + text + "</option>");
  }

  private static String constants(Class<?> type) {
    String items =
        Arrays.stream(type.getFields())
            .map(constant -> constant.getAnnotation(Label.class))
            .filter(label -> label != null && !label.description().isEmpty())
            .map(label -> "<li><b>" + label.value() + "</b>: " + label.description() + "</li>")
            .collect(Collectors.joining());
    return items.isEmpty() ? "" : "<ul>" + items + "</ul>";
  }
}
