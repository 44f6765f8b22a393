package org.qbanodes.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The qba command, to compare the nodes with. */
final class Command {
  private Command() {}

  /** Its JSON output, when it is run in this folder. */
  static JsonNode run(Path folder, String... arguments) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "qba", ".json");
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", "cd \"$0\" && exec \"$@\"", folder.toString(), Processes.JAVA));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Path.of("../cli/target/qba.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--format", "json", "--output", output.toString()));
    Processes.run(folder.resolve("qba.log"), command);
    return Knime.JSON.readTree(output.toFile());
  }
}
