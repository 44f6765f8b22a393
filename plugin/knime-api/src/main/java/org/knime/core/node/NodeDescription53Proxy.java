package org.knime.core.node;

public final class NodeDescription53Proxy extends NodeDescription {
  public NodeDescription53Proxy(org.w3c.dom.Document document) throws Exception {}
}
