package org.qbanodes.knime.node;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.NodeFactory.NodeType;

/**
 * What KNIME shows of a node. Its icon is the file icon.png in its package, and its options are
 * described beside their fields.
 */
public final class NodeInfo {
  /** A search for one of these finds every node. */
  private static final List<String> COMMON_KEYWORDS =
      List.of("qba", "quantitative bias analysis", "bias", "epidemiology");

  private final String name;
  private final NodeType type;
  private final String summary;
  private final String introduction;
  private final List<Port> inputs;
  private final List<Port> outputs;
  private final String view;
  private final List<String> keywords;

  private NodeInfo(Builder given) {
    name = given.name;
    type = given.type;
    summary = given.summary;
    introduction = given.introduction;
    inputs = given.inputs;
    outputs = given.outputs;
    view = given.view;
    keywords = Stream.concat(given.keywords.stream(), COMMON_KEYWORDS.stream()).distinct().toList();
  }

  public static Builder named(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  public NodeType type() {
    return type;
  }

  public String summary() {
    return summary;
  }

  public String introduction() {
    return introduction;
  }

  public List<Port> inputs() {
    return inputs;
  }

  public List<Port> outputs() {
    return outputs;
  }

  public String view() {
    return view;
  }

  public List<String> keywords() {
    return keywords;
  }

  /** A node needs a summary, an introduction and outputs. The other steps may be left out. */
  public static final class Builder {
    private final String name;
    private NodeType type = NodeType.Manipulator;
    private String summary = "";
    private String introduction = "";
    private List<Port> inputs = List.of();
    private List<Port> outputs = List.of();
    private String view = "";
    private List<String> keywords = List.of();

    private Builder(String name) {
      this.name = name;
    }

    /** Decides the node's colour. Without this step it is a manipulator. */
    public Builder type(NodeType kind) {
      type = kind;
      return this;
    }

    /** One sentence. */
    public Builder summary(String sentence) {
      summary = sentence;
      return this;
    }

    /** HTML; a blank line begins a paragraph. */
    public Builder introduction(String html) {
      introduction = html;
      return this;
    }

    public Builder inputs(Port... ports) {
      inputs = List.of(ports);
      return this;
    }

    /** All that it can have: {@link Outputs} says which a new node has. */
    public Builder outputs(Port... ports) {
      outputs = List.of(ports);
      return this;
    }

    /** Gives the node a view, and says what it shows. */
    public Builder view(String description) {
      view = description;
      return this;
    }

    /** What users search for, besides the name. */
    public Builder keywords(String... words) {
      keywords = List.of(words);
      return this;
    }

    public NodeInfo build() {
      if (summary.isEmpty() || introduction.isEmpty() || outputs.isEmpty()) {
        throw new IllegalStateException(name + " needs a summary, an introduction and outputs.");
      }
      return new NodeInfo(this);
    }
  }
}
