package org.qbanodes.cli.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;

/** Runs the commands of docs/published-examples.md, which names the source of each figure. */
class PublishedExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | eValues | RR | eValue | 20.94777
          1 | eValues | RR | eValueInterval | 15.52336
          2 | eValues | RR | eValue | 1.809017
          2 | eValues | RR | eValueInterval | 1.428571
          3 | eValues | OR | eValue | 4.635703
          3 | eValues | OR | eValueInterval | 2.728474
          3 | eValues | OR | bound | 2.269737
          4 | eValues | OR | eValue | 1.35199
          4 | eValues | OR | bound | 1.747568
          5 | tippingPoints | estimate | value | 2.25
          6 | tippingPoints | lower | value | 1.64
          7 | robustness | harmed | robustnessValue | 0.139
          7 | robustness | harmed | robustnessValueInterval | 0.076
          7 | robustness | harmed | partialR2 | 0.022
          8 | estimates | corrected | estimate | 1.63461
          9 | estimates | corrected crude | estimate | 5.024508
          9 | estimates | corrected crude | lower | 3.282534
          9 | estimates | corrected crude | upper | 7.690912
          10 | estimates | corrected mantel-haenszel RR | estimate | 0.4850550
          11 | oneGroup | corrected | estimate | 0.22
          11 | oneGroup | corrected | lower | 0.14
          12 | estimates | fixed | estimate | -3.49
          12 | estimates | fixed | lower | -5.03
          12 | estimates | random | estimate | -15.1217
          12 | heterogeneity | 8 | tau2 | 685.1965
          """)
  void givesThePublishedFigure(
      int example, String table, String row, String column, BigDecimal published)
      throws IOException {
    List<String> page = Files.readAllLines(Path.of("../docs/published-examples.md"));
    String command =
        page.stream().filter(line -> line.endsWith("# " + example)).findFirst().orElseThrow();
    String words = command.replaceAll("^qba | +#.*", "").replace("examples/", "../examples/");
    Run run = Run.qba((Object[]) (words + " --format json").split(" "));
    BigDecimal ours = BigDecimal.valueOf(run.row(table, row.split(" ")).get(column).number());
    assertThat(ours.setScale(published.scale(), RoundingMode.HALF_UP)).isEqualTo(published);
    assertThat(page).anyMatch(line -> line.endsWith("| %s | %s |".formatted(published, published)));
  }
}
