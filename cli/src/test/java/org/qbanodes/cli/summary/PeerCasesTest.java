package org.qbanodes.cli.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;

/** Random input against R: see src/test/R/published-cases.R. */
class PeerCasesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> agreesWithR() throws IOException {
    String other = System.getProperty("cases");
    try (InputStream in =
        other == null
            ? getClass().getResourceAsStream("published-cases.json")
            : Files.newInputStream(Path.of(other))) {
      return Documents.parseAnySize(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .items()
          .stream()
          .map(
              one ->
                  DynamicTest.dynamicTest(one.get("name").text() + one.path(), () -> check(one)));
    }
  }

  private void check(Section one) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), one.get("file").text());
    List<Object> args = new ArrayList<>(one.get("args").texts());
    args.replaceAll(arg -> arg.equals("FILE") ? file : arg);
    args.addAll(List.of("--format", "json"));
    Run run = Run.qba(args.toArray());
    for (Section expected : one.get("expect").items()) {
      Section row =
          run.row(
              expected.get("table").text(), expected.get("where").texts().toArray(String[]::new));
      Section values = expected.get("values");
      for (String key : values.keys()) {
        double value = values.get(key).number();
        assertThat(row.get(key).number())
            .as("%s of %s", key, args)
            .isCloseTo(value, within(expected.get("tolerance").number() * Math.abs(value) + 1e-15));
      }
    }
  }
}
