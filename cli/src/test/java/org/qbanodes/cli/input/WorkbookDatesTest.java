package org.qbanodes.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates in workbooks that the library which writes ours cannot make. */
class WorkbookDatesTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path folder;

  /** A column of so many like cells, in a style with this built-in number format. */
  private static byte[] workbook(int format, String cell, int rows) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
                    .formatted(TYPE),
            "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
                    .formatted(format),
            "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row><c t='inlineStr'><is><t>日付 t='d'</t></is></c></row>%s</sheetData></worksheet>"
                    .formatted(("<row>" + cell + "</row>").repeat(rows)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : parts.keySet().stream().sorted().toList()) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(parts.get(name).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 58})
  void japaneseFormatsAreDates(int format) throws IOException {
    assertThat(
            new Tables(folder)
                .read(workbook(format, "<c s='1'><v>43831</v></c>", 1), "", "日付 t='d'")
                .get(1))
        .containsExactly("2020-01-01");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 32, 33, 37, 49})
  void theirNeighboursAreNumbers(int format) throws IOException {
    assertThat(
            new Tables(folder)
                .read(workbook(format, "<c s='1'><v>43831</v></c>", 1), "", "日付 t='d'")
                .get(1))
        .containsExactly("43831");
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-31, 2020-01-31",
    "2020-01-31T00:00:00Z, 2020-01-31",
    "2020-01-31T08:30:00, 2020-01-31T08:30:00"
  })
  void isoCellsAreDates(String written, String read) throws IOException {
    byte[] plain = workbook(14, "<c s=\"1\" t=\"d\"><v>" + written + "</v></c>", 5000);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(plain);
    }
    for (byte[] file : List.of(plain, packed.toByteArray())) {
      assertThat(new Tables(folder).read(file, "", "日付 t='d'"))
          .hasSize(5001)
          .containsOnly(List.of("日付 t='d'"), List.of(read));
    }
  }
}
