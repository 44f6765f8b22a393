package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A workflow of the folder format-1, which every later release must load. It is never saved again.
 * Its archive holds the definition that it was made from, so its expected results are as fixed.
 */
record Fixture(Definition definition) {
  static final Path FOLDER = Path.of("format-1");
  private static final String WORK = "format-1/";

  /** Notes a job for each. */
  static List<Fixture> unpackSelected(Knime knime) throws IOException {
    List<Fixture> fixtures = new ArrayList<>();
    for (Path archive : FileTrees.files(FOLDER)) {
      String name = archive.getFileName().toString().replace(".knwf", "");
      if (Definition.selects(name)) {
        Path folder = knime.work.resolve(WORK + name);
        FileTrees.unzip(archive, folder);
        knime.job("fixture", WORK + name, name);
        fixtures.add(new Fixture(Definition.read(definitionIn(folder, name))));
      }
    }
    return fixtures;
  }

  static Path definitionIn(Path unpacked, String name) {
    return unpacked.resolve(name).resolve("data").resolve(name + ".yaml");
  }

  /** If it was saved after execution, its stored tables, Studies and views must load too. */
  void check(Knime knime) throws IOException {
    JsonNode answer = knime.answer(WORK + definition.name());
    JsonNode loaded = answer.get("loaded");
    new Expectations(definition, loaded, answer.get("executed")).checkResults();
    if (loaded.get(0).has("tables")) {
      new Expectations(definition, loaded, loaded).checkResults();
      for (int i = 0; i < loaded.size(); i++) {
        assertThat(loaded.get(i).path("digests"))
            .hasSameSizeAs(answer.get("executed").get(i).path("digests"));
      }
    }
  }
}
