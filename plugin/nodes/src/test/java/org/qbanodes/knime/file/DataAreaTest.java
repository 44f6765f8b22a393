package org.qbanodes.knime.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.input.InputException;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there.")
class DataAreaTest {
  private Path workflow;
  private Path other;

  @BeforeEach
  void makeTwoJobs(@TempDir Path folder) throws IOException {
    workflow = Files.createDirectory(folder.toRealPath().resolve("job"));
    other = Files.createDirectory(workflow.resolveSibling("other"));
    Path data = Files.createDirectory(workflow.resolve("data"));
    Files.createSymbolicLink(data.resolve("out"), other);
    Files.createSymbolicLink(
        data.resolve("theirs.yaml"), Files.createFile(other.resolve("plan.yaml")));
    Files.createSymbolicLink(data.resolve("nowhere.yaml"), other.resolve("absent.yaml"));
    Files.createSymbolicLink(data.resolve("latest"), Files.createDirectory(data.resolve("runs")));
  }

  @ParameterizedTest
  @CsvSource({
    "data/plan.yaml, data/plan.yaml",
    "./data/new/folder/report.html, data/new/folder/report.html",
    "data/runs/../plan.yaml, data/plan.yaml",
    "data/out/../plan.yaml, data/plan.yaml",
    "data/latest/plan.yaml, data/runs/plan.yaml"
  })
  void takesWhatStaysInside(String given, String file) {
    assertThat(new DataArea(workflow).resolve(Path.of(given))).isEqualTo(workflow.resolve(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workflow.knime",
        "database/plan.yaml",
        "../other/plan.yaml",
        "data/../../other/plan.yaml",
        "data/out/plan.yaml",
        "data/out/new/report.html",
        "data/theirs.yaml",
        "data/nowhere.yaml"
      })
  void refusesWhatLeadsOut(String given) {
    assertRefused(workflow, Path.of(given));
  }

  @Test
  void refusesAFullPathEvenIntoTheArea() {
    assertRefused(workflow, workflow.resolve("data/plan.yaml"));
  }

  @Test
  void theAreaNeedNotExistButMustBeNoLink() throws IOException {
    Path given = Path.of("data/plan.yaml");
    assertThat(new DataArea(other).resolve(given)).isEqualTo(other.resolve(given));
    Files.createSymbolicLink(other.resolve("data"), workflow.resolve("data"));
    assertRefused(other, given);
  }

  private static void assertRefused(Path folder, Path given) {
    assertThatThrownBy(() -> new DataArea(folder).resolve(given))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(given.toString(), "not allowed on KNIME Hub", "data/");
  }
}
