package org.qbanodes.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files that a workflow carries in its data folder. */
final class DataFiles {
  private DataFiles() {}

  /** Each is given as its text, as a file to copy, or as a header and rows with their counts. */
  static void write(Definition definition, Path workflow) throws IOException {
    for (var entry : definition.content().path("files").properties()) {
      Path file = Files.createDirectories(workflow.resolve("data")).resolve(entry.getKey());
      JsonNode content = entry.getValue();
      if (content.has("copy")) {
        Files.copy(Path.of(content.get("copy").asText()), file);
        continue;
      }
      try (Writer out = Files.newBufferedWriter(file)) {
        out.write(content.isTextual() ? content.asText() : content.get("header").asText() + "\n");
        for (var row : content.path("rows").properties()) {
          out.write((row.getKey() + "\n").repeat(row.getValue().asInt()));
        }
      }
    }
  }
}
