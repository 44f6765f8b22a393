package org.qbanodes.knime.node;

import java.io.IOException;
import org.knime.node.parameters.NodeParameters;

/**
 * What a node does with its settings. It keeps no state, and refuses with an {@link
 * InputException}.
 */
public interface Operation<P extends NodeParameters> {
  /** Refuses what can be known without the data, and announces each output in turn. */
  void configure(P settings, Configuration node);

  /** Puts out each output in turn. */
  void execute(P settings, Execution node) throws IOException;
}
