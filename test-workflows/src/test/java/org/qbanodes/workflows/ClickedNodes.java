package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Runs after the click tests, which are spread over several JVMs and leave a file for a node. */
@EnabledIf("org.qbanodes.workflows.Editor#canStart")
class ClickedNodes {
  private static final Path FOLDER = Path.of("target/clicked", System.getProperty("qba.build", ""));

  /** Notes that a node was set up in its dialog, and gave its results. */
  static void add(String factory) throws IOException {
    Files.writeString(Files.createDirectories(FOLDER).resolve(factory), "");
  }

  /**
   * Each list of settings begins with its node's factory, and WorkflowsIT wants one of each node.
   */
  @Test
  void everyNodePassedAClickTest() throws IOException {
    for (Path list : FileTrees.files(Path.of("settings"))) {
      assertThat(FOLDER.resolve(Files.readAllLines(list).get(0))).exists();
    }
  }
}
