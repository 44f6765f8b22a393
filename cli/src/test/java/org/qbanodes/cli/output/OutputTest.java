package org.qbanodes.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

class OutputTest {
  private static final ResultTable TABLE =
      new ResultTable(
          "rows",
          List.of(Column.text("label"), Column.number("value")),
          List.of(
              new Row().text("=1+1").number(Double.POSITIVE_INFINITY),
              new Row().text("曝露あり").number(Double.NaN),
              new Row().text("-1.5").number(-0.1 - 0.2),
              new Row().text("a;\"b\"\u001B").number(3e9)));

  private final StringWriter out = new StringWriter();

  @Test
  void jsonKeepsInfinityApartFromMissing() throws IOException {
    JsonOutput.write(out, List.of(TABLE), List.of(new Notice("odd", "Careful.", "Look.")));
    assertThat(out)
        .hasToString(
            """
            {"rows":[
              {"label":"=1+1","value":"Infinity"},
              {"label":"曝露あり","value":null},
              {"label":"-1.5","value":-0.30000000000000004},
              {"label":"a;\\"b\\"\\u001B","value":3.0E9}],
             "notices":[
              {"kind":"odd","cause":"Careful.","fix":"Look."}],
             "warnings":[
              "Careful. Look."]}
            """);
  }

  @Test
  void csvKeepsAFormulaAsText() throws IOException {
    CsvOutput.write(out, TABLE, ',', false);
    assertThat(out.toString().lines())
        .containsExactly(
            "label,value",
            "'=1+1,Infinity",
            "曝露あり,",
            "-1.5,-0.30000000000000004",
            "\"a;\"\"b\"\"\u001B\",3000000000");
  }

  @Test
  void textStaysAlignedInJapaneseAndSaysWhatIsNotShown() {
    new TextPage(out).table(TABLE, 3);
    assertThat(out.toString().lines())
        .containsExactly(
            "  label      value",
            "  =1+1           ∞",
            "  曝露あり       –",
            "  -1.5        -0.3",
            "  ... the first 3 of 4 rows. For all of them, add: --table rows --format csv");
    assertThat(Sheet.printable("a\u001B[2J\nb")).isEqualTo("a [2J b");
  }

  @Test
  void digitsAreThoseOfAPaper() {
    assertThat(Digits.withInterval(1.7322, 0.04321, 123.4, true)).isEqualTo("1.73 (0.043 to 123)");
    assertThat(Digits.withInterval(0.0206, Double.NaN, Double.NaN, false)).isEqualTo("0.0206");
    assertThat(Digits.significant(0.9996, 3)).isEqualTo("1.00");
    assertThat(Digits.count(-123456.78)).isEqualTo("-123,456.8");
    assertThat(Digits.count(15536)).isEqualTo("15,536");
    assertThat(List.of(Digits.p(0.0496), Digits.p(0.5), Digits.p(1e-9)))
        .containsExactly("0.0496", "0.50", "<0.0001");
    assertThat(Digits.percent(0.99999)).isEqualTo(">99.9%");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    writer -> {
                      writer.write("x".repeat(1 << 20));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("out.csv", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");

    OutputFile.write(file, writer -> writer.write("new"));
    assertThat(file).hasContent("new");
  }
}
