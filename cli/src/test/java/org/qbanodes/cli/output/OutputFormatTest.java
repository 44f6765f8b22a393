package org.qbanodes.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;

/** A file holds what its name says, and qba reads back what it wrote. */
class OutputFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"-", "+", "+/-", "=1+1", " @x", "'-", "''=a", "'", "'a", "-5", "'-5", "＋"})
  void theGuardComesOffAsItWentOn(String text) {
    String written = FormulaGuard.add(text);
    assertThat(FormulaGuard.remove(written)).isEqualTo(text);
    assertThat(written.equals("-5") ? "" : written).doesNotContainPattern("^ *[=+@＋-]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.csv", "sample.tsv", "sample.xlsx", "sample.csv.gz"})
  void clogitReadsTheLevelsThatRiskSetWrote(String name) throws IOException {
    StringBuilder rows = new StringBuilder("years,died,her2\n");
    for (int i = 1; i <= 60; i++) {
      rows.append(i + "," + (i % 3 == 0 ? 1 : 0) + "," + (i % 5 < 2 ? "+" : "-") + "\n");
    }
    Path cohort = Files.writeString(folder.resolve("cohort.csv"), rows);
    Path sample = folder.resolve(name);
    qba(
            "risk-set",
            cohort,
            "--time=years",
            "--event=died",
            "--controls=2",
            "--seed=1",
            "-o",
            sample)
        .text();
    Run fit =
        qba(
            "clogit",
            sample,
            "--case=setCase",
            "--set=riskSet",
            "--covariates=her2",
            "--reference=her2=-",
            "--format=json");
    assertThat(fit.rows("terms").stream().map(row -> row.get("term").text()))
        .anyMatch(term -> term.endsWith("+"))
        .noneMatch(term -> term.contains("'"));
  }

  @Test
  void aWorkbookHasNumbersAsNumbersAndTextAsText() throws IOException {
    ResultTable table =
        ResultTable.lazy(
            "rows",
            List.of(Column.text("label"), Column.number("value")),
            5000,
            i ->
                new ResultTable.Row()
                    .text("=1+" + i)
                    .number(i == 0 ? Double.NaN : i == 1 ? Double.POSITIVE_INFINITY : 1.0 / i));
    Path file = folder.resolve("rows.xlsx");
    OutputFile.writeBytes(file, stream -> WorkbookOutput.write(stream, List.of(table)));
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      List<Row> rows = workbook.findSheet("rows").orElseThrow().read();
      assertThat(rows).hasSize(5001);
      assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(rows.get(1).getCellText(1)).isEmpty();
      assertThat(rows.get(2).getCellText(1)).isEqualTo("Infinity");
      for (int i = 2; i < 5000; i++) {
        assertThat(rows.get(i + 1).getCellText(0)).isEqualTo("=1+" + i);
        assertThat(rows.get(i + 1).getCell(1).asNumber().doubleValue()).isEqualTo(1.0 / i);
      }
    }
  }

  @Test
  void noticesAreATableInEveryFormat() throws IOException {
    Path estimates = Files.writeString(folder.resolve("in.csv"), "estimate\n2\n");
    Path file = folder.resolve("out.xlsx");
    qba("evalue", estimates, "-o", file).text();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      assertThat(workbook.getSheets().map(Sheet::getName)).containsExactly("eValues", "notices");
    }
    assertThat(qba("evalue", estimates, "--format=csv", "--table=notices").text())
        .startsWith("kind,cause,fix\nno-limits,");
    Run json = qba("evalue", estimates, "--format=json");
    assertThat(json.rows("warnings").get(0).text())
        .endsWith(json.row("notices", "no-limits").get("fix").text());
  }

  @ParameterizedTest
  @CsvSource({
    "-o, r.xls, --bom, no .xls files",
    "-o, r.sas7bdat, --format=csv, no .sas7bdat files",
    "-o, r.csv.zip, --bom, no .zip files",
    "-o, r.html, --bom, --report",
    "-o, r.XLSX, --format=json, --format is json",
    "-o, r.csv, --format=xlsx, results.xlsx",
    "--report, r.pdf, --bom, no .pdf files",
    "--report, r.xlsx, --bom, would hold text"
  })
  void aMisleadingEndingIsRefused(String flag, String name, String other, String cause) {
    assertThat(qba("evalue", "--estimate=2", flag, folder.resolve(name), other).refusal())
        .contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
