package org.qbanodes.knime.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @Test
  void aTildeIsTheHomeFolder() {
    Path home = Path.of(System.getProperty("user.home"));
    assertThat(WorkflowFiles.parse(" ~/a/report.html")).isEqualTo(home.resolve("a/report.html"));
    assertThat(WorkflowFiles.parse("~")).isEqualTo(home);
    assertThat(WorkflowFiles.parse("~draft.html")).isEqualTo(Path.of("~draft.html"));
    assertThatThrownBy(() -> WorkflowFiles.parse("~other/report.html"))
        .hasMessageContaining("Give its full path");
  }

  @ParameterizedTest
  @CsvSource({
    "REPORT, report.pdf",
    "REPORT, 'a/Report.DOCX '",
    "REPORT, plan.yaml",
    "PLAN, plan.pdf",
    "PLAN, report.html"
  })
  void aNameThatPromisesAnotherFormatIsRefused(ExportFormat format, String file) {
    assertThatThrownBy(() -> format.check(file)).hasMessageContaining("Let the name end in");
  }

  @ParameterizedTest
  @CsvSource({
    "REPORT, a.HTM",
    "REPORT, data/result",
    "REPORT, old.pdf/report",
    "REPORT, v1.2",
    "PLAN, plan.json",
    "PLAN, plan.txt"
  })
  void anyOtherNameIsTaken(ExportFormat format, String file) {
    assertThatCode(() -> format.check(file)).doesNotThrowAnyException();
  }
}
