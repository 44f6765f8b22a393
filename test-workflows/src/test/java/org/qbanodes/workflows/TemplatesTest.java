package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** KNIME's batch mode refuses a workflow that any later version saved, even a bug-fix release. */
class TemplatesTest {
  static List<Path> templates() throws IOException {
    return FileTrees.files(Path.of("templates"));
  }

  @ParameterizedTest
  @MethodSource("templates")
  void theOldestSupportedKnimeSavedIt(Path template) throws IOException {
    String name = template.getFileName().toString().replace(".knwf", "");
    try (FileSystem zip = FileSystems.newFileSystem(template)) {
      assertThat(zip.getPath(name, "workflow.knime"))
          .content()
          .as("Save the templates in KNIME 5.8.0")
          .contains("key=\"created_by\" type=\"xstring\" value=\"5.8.0.");
    }
  }
}
