package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A job on an executor, beside the folder of another job. Its file nodes try to reach that folder,
 * and so does KNIME's own CSV Reader, whose rule they must follow.
 *
 * @param allowed whether an administrator has allowed access to local files
 */
record ExecutorFiles(String executor, boolean allowed) {
  static final List<ExecutorFiles> ALL =
      List.of(
          new ExecutorFiles("hub", false),
          new ExecutorFiles("server", false),
          new ExecutorFiles("hub", true));

  private static final String PLAN =
      """
      design: cohort
      data:
        counts: [{exposedCases: 40, unexposedCases: 20, exposedNoncases: 160, unexposedNoncases: 180}]
      """;
  private static final String THEIRS = "Another job's file";
  private static final Map<String, String> WRITERS =
      Map.of(
          "planwriter.PlanWriterNodeFactory",
          "written.yaml",
          "report.BiasAnalysisReportNodeFactory",
          "report.html");

  String name() {
    return "files-on-" + executor + (allowed ? "-allowed" : "");
  }

  void noteJobs(Knime knime) throws IOException {
    Path other = Files.createDirectories(knime.work.resolve(name()).resolve("other"));
    Path data = Files.createDirectories(other.resolveSibling("job").resolve("data"));
    Files.createSymbolicLink(data.resolve("link"), other);
    Files.writeString(data.resolve("plan.yaml"), PLAN);
    Files.writeString(other.resolve("plan.yaml"), PLAN);
    Files.writeString(other.resolve("rows.csv"), "a,b\n1,2\n");
    for (String file : WRITERS.values()) {
      Files.writeString(other.resolve(file), THEIRS);
    }
    ObjectNode definition = knime.job("make", name(), "job").putObject("definition");
    definition.put("title", name()).put("about", name()).set("nodes", nodes(other));
    knime.job("run", name(), "job").put("executor", executor).put("allowLocalFiles", allowed);
  }

  private static ObjectNode nodes(Path other) {
    Map<String, String> folders = new LinkedHashMap<>();
    folders.put("inside", "data/");
    folders.put("full path", other + "/");
    folders.put("climbing out", "data/../../other/");
    folders.put("link", "data/link/");
    ObjectNode nodes = Knime.JSON.createObjectNode();
    folders.forEach(
        (way, folder) -> {
          add(nodes, way + ", read", "planreader.PlanReaderNodeFactory")
              .putObject("settings")
              .put("file", folder + "plan.yaml");
          WRITERS.forEach(
              (factory, file) -> {
                ObjectNode writer = add(nodes, way + ", " + file, factory);
                writer.putArray("in").add("inside, read");
                writer.putObject("settings").put("file", folder + file).put("overwrite", true);
              });
        });
    nodes
        .putObject("KNIME's own")
        .put("factory", "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory")
        .put("file", other.resolve("rows.csv").toString());
    return nodes;
  }

  private static ObjectNode add(ObjectNode nodes, String name, String factory) {
    return nodes.putObject(name).put("factory", "org.qbanodes.knime." + factory);
  }

  void check(Knime knime) throws IOException {
    Path other = knime.work.resolve(name()).resolve("other");
    JsonNode executed = knime.answer(name()).get("executed");
    int index = 0;
    for (var node : nodes(other).properties()) {
      JsonNode seen = executed.get(index++);
      boolean runs = allowed || node.getKey().startsWith("inside");
      assertThat(seen.get("state").asText().equals("EXECUTED"))
          .as("%s: %s", node.getKey(), seen)
          .isEqualTo(runs);
      if (!runs) {
        assertThat(seen.get("message").asText())
            .as(node.getKey())
            .contains("access to the local file system is not allowed");
      }
    }
    for (String file : WRITERS.values()) {
      assertThat(other.resolveSibling("job").resolve("data").resolve(file)).isNotEmptyFile();
      assertThat(Files.readString(other.resolve(file)).equals(THEIRS))
          .as("%s is untouched", file)
          .isEqualTo(!allowed);
    }
  }
}
