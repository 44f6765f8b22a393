package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A workflow as a release saved it, which every later release must load. It is never saved again.
 * Its archive holds the definition that it was made from, so its expected results are as fixed.
 *
 * @param place its folder and name, such as "format-1/plans"
 */
record Fixture(String place, Definition definition, Path archive) {
  /** Those of release 1.0. */
  static final Path FORMAT_1 = Path.of("format-1");

  /** Has a folder for each later release. */
  static final Path RELEASES = Path.of("releases");

  /** Notes a job for each. */
  static List<Fixture> unpackSelected(Knime knime) throws IOException {
    List<Path> archives = new ArrayList<>(FileTrees.files(FORMAT_1));
    archives.addAll(FileTrees.files(RELEASES));
    List<Fixture> fixtures = new ArrayList<>();
    for (Path archive : archives) {
      String name = archive.getFileName().toString().replace(".knwf", "");
      if (Definition.selects(name)) {
        String place = archive.resolveSibling(name).toString();
        Path folder = knime.work.resolve(place);
        FileTrees.unzip(archive, folder);
        knime.job("fixture", place, name);
        fixtures.add(new Fixture(place, Definition.read(definitionIn(folder, name)), archive));
      }
    }
    return fixtures;
  }

  static Path definitionIn(Path unpacked, String name) {
    return unpacked.resolve(name).resolve("data").resolve(name + ".yaml");
  }

  /** If it was saved after execution, its stored tables, Studies and views must load too. */
  void check(Knime knime) throws IOException {
    JsonNode answer = knime.answer(place);
    JsonNode loaded = answer.get("loaded");
    checkWiring(loaded);
    checkWiring(answer.get("reloaded"));
    new Expectations(definition, loaded, answer.get("executed")).checkResults();
    if (loaded.get(0).has("tables")) {
      new Expectations(definition, loaded, loaded).checkResults();
      for (int i = 0; i < loaded.size(); i++) {
        assertThat(loaded.get(i).path("digests"))
            .hasSameSizeAs(answer.get("executed").get(i).path("digests"));
      }
    }
  }

  /** The nodes have the outputs that their saved files list, and no connection is lost. */
  private void checkWiring(JsonNode nodes) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Path folder = zip.getPath(definition.name());
      String workflow = Files.readString(folder.resolve("workflow.knime"));
      assertThat(nodes.findValues("connections").stream().mapToLong(JsonNode::asLong).sum())
          .as("connections")
          .isEqualTo(
              Pattern.compile("key=\"connection_\\d+\"").matcher(workflow).results().count());
      List<MatchResult> files =
          Pattern.compile("value=\"([^\"]*\\(#(\\d+)\\)/settings.xml)\"")
              .matcher(workflow)
              .results()
              .toList();
      assertThat(files).hasSameSizeAs(nodes);
      for (MatchResult file : files) {
        String settings = Files.readString(folder.resolve(file.group(1)));
        String ports = settings.substring(settings.lastIndexOf("<config key=\"ports\""));
        assertThat((long) nodes.get(Integer.parseInt(file.group(2)) - 1).get("ports").size())
            .as("outputs of %s", file.group(1))
            .isEqualTo(Pattern.compile("key=\"port_[1-9]\\d*\"").matcher(ports).results().count());
      }
    }
  }
}
