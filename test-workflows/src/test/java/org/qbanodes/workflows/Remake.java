package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Not a test: saves the selected workflows anew from their definitions, through KNIME. With the
 * property {@code fixture} set to "configured" or "executed", it adds them to this release's
 * fixtures instead.
 */
class Remake {
  private final String fixture = System.getProperty("fixture", "");

  @Test
  void saveWorkflows() throws Exception {
    Knime knime = Knime.require();
    List<Definition> definitions = Definition.selected();
    for (Definition definition : definitions) {
      if (!fixture.isEmpty()) {
        assertThat(archive(definition)).as("A fixture is never replaced").doesNotExist();
      }
      ObjectNode job = knime.job("make", "made/" + definition.name(), definition.name());
      job.put("executed", fixture.equals("executed")).set("definition", definition.content());
      DataFiles.write(definition, Path.of(job.get("folder").asText()));
    }
    knime.doJobs("make");
    for (Definition definition : definitions) {
      knime.answer("made/" + definition.name());
      Path folder = knime.work.resolve("made/" + definition.name());
      for (String transientFile : List.of(".knimeLock", "knime.log")) {
        Files.deleteIfExists(folder.resolve(definition.name()).resolve(transientFile));
      }
      if (!fixture.isEmpty()) {
        Path copy = Fixture.definitionIn(folder, definition.name());
        Files.createDirectories(copy.getParent());
        Files.copy(Path.of("definitions").resolve(copy.getFileName()), copy);
      }
      Files.createDirectories(archive(definition).getParent());
      FileTrees.zip(folder, archive(definition));
    }
  }

  private Path archive(Definition definition) {
    return fixture.isEmpty()
        ? definition.archive()
        : Fixture.RELEASES
            .resolve(System.getProperty("qba.version"))
            .resolve(definition.archive().getFileName());
  }
}
