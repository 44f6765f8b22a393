package org.qbanodes.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qbanodes.cli.input.Tables.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.input.InputException;

/** The files are written by cohort.R, which also writes their values as CSV. */
class SasFileTest {
  @TempDir Path folder;
  private Tables tables;

  @BeforeEach
  void start() {
    tables = new Tables(folder);
  }

  private static List<Object> values(List<String> row) {
    return Arrays.asList(
        row.get(0),
        row.get(1),
        row.get(2) == null ? null : Double.valueOf(row.get(2)),
        row.get(3),
        row.get(4) == null ? null : LocalDateTime.parse(row.get(4)),
        row.get(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cohort.sas7bdat", "cohort-5.xpt", "cohort-8.xpt"})
  void givesEveryValueExactlyWithDatesAndSpecialMissingValues(String name) throws IOException {
    List<List<String>> expected = tables.read(resource("cohort.csv"), "");
    List<List<String>> found = tables.read(resource(name), "");
    assertThat(found.get(0)).startsWith("id", "drug", "dose", "entry", "exit", "event");
    assertThat(found.stream().skip(1).map(SasFileTest::values))
        .hasSize(60)
        .isEqualTo(expected.stream().skip(1).map(SasFileTest::values).toList());
    assertThat(tables.notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cohort.sas7bdat", "cohort-5.xpt"})
  void aModelOnItsDatesIsThatOfTheCsv(String name) throws IOException {
    assertThat(cox(name)).isEqualTo(cox("cohort.csv"));
  }

  private String cox(String name) throws IOException {
    Path file = Files.write(folder.resolve(name), resource(name));
    return Run.qba(
            "cox",
            file,
            "--origin=entry",
            "--time=exit",
            "--event=event",
            "--covariates=drug",
            "--format=csv")
        .text();
  }

  @Test
  void version8HasLongNames() throws IOException {
    assertThat(tables.read(resource("cohort-8.xpt"), "sheet: cohort_with_long_names").get(0))
        .endsWith("days_since_first_prescription");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cohort.sas7bdat", "cohort-5.xpt", "cohort-8.xpt"})
  void aFileThatIsCutShortIsRefused(String name) throws IOException {
    byte[] whole = resource(name);
    for (int length : new int[] {100, 1000, whole.length - 800, whole.length - 1}) {
      assertThatThrownBy(() -> tables.read(Arrays.copyOf(whole, length), ""))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut short");
    }
  }

  /** SAS states the rows and then the deleted rows; the word after them is something else. */
  @Test
  void onlyTheStatedNumberOfDeletedRowsMayBeLacking() throws IOException {
    byte[] file = resource("cohort.sas7bdat");
    int counts = new String(file, ISO_8859_1).indexOf("\u00F7".repeat(4)) + 6 * Long.BYTES;
    file[counts + 2 * Long.BYTES] = 2;
    assertThat(tables.read(file, "")).hasSize(61);
    file[counts + Long.BYTES] = 2;
    assertThatThrownBy(() -> tables.read(file, "")).hasMessageContaining("should have 58 rows");
  }

  @Test
  void oneOfSeveralDataSetsMustBeChosen() throws IOException {
    String first = new String(resource("other-5.xpt"), ISO_8859_1);
    String second = new String(resource("cohort-5.xpt"), ISO_8859_1).substring(3 * 80);
    byte[] both = (first + second).getBytes(ISO_8859_1);
    assertThatThrownBy(() -> tables.read(both, ""))
        .hasMessageContainingAll("'OTHER', 'COHORT'", "'sheet: NAME'");
    assertThat(tables.read(both, "sheet: other")).hasToString("[[x], [1], [2], [3]]");
    assertThat(tables.read(both, "sheet: cohort")).hasSize(61);
    assertThatThrownBy(() -> tables.read(both, "sheet: adsl")).hasMessageContaining("no data set");
  }

  @Test
  void aTransportFileInShiftJisIsToldByItsText() throws IOException {
    String file = new String(resource("cohort-5.xpt"), ISO_8859_1);
    for (String word : List.of("あり", "なし")) {
      file =
          file.replace(
              new String(word.getBytes(UTF_8), ISO_8859_1),
              new String(word.getBytes(Encodings.named("cp932")), ISO_8859_1) + "  ");
    }
    byte[] japanese = file.getBytes(ISO_8859_1);
    assertThat(tables.read(japanese, "")).isEqualTo(tables.read(resource("cohort-5.xpt"), ""));
    assertThat(tables.notices).singleElement().matches(n -> n.is(FileNotice.ENCODING_GUESSED));
    assertThatThrownBy(() -> tables.read(japanese, "encoding: utf-8"))
        .hasMessageContaining("does not fit the encoding UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "DATE9., 21915, 2020-01-01",
    "yymmdd10, -1, 1959-12-31",
    "E8601DA, 59, 1960-02-29",
    "DATE, 2936549, 9999-12-31",
    "NENGO, 0, 1960-01-01",
    "DATETIME20., 86461.5, 1960-01-02T00:01:01.500",
    "E8601DN, 86400, 1960-01-02T00:00"
  })
  void aFormatTellsDaysFromSeconds(String format, double value, String date) {
    assertThat(SasTime.of(format).text(value)).isEqualTo(date);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "BEST", "TIME", "YEARS", "DAYFMT"})
  void otherFormatsLeaveANumber(String format) {
    assertThat(SasTime.of(format)).isNull();
  }
}
