package org.qbanodes.knime.node;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;

/**
 * What KNIME shows of a node. Its icon is the file icon.png in its package, and its options are
 * described beside their fields.
 *
 * @param introduction HTML; a blank line begins a paragraph
 * @param view what its view shows; empty if it has none
 */
public record NodeInfo(
    String name,
    NodeType type,
    String summary,
    String introduction,
    List<Port> inputs,
    List<Port> outputs,
    String view,
    List<String> keywords) {}
