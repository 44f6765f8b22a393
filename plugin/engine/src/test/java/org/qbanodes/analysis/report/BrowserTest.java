package org.qbanodes.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.analysis.tables.view.StudyViews;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;
import org.w3c.dom.Element;

/**
 * The pages in headless Chromium. They stay in target/pages, with -Dscreenshots also as PNG and
 * PDF.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrowserTest {
  private static final String NO_BROWSER =
      "The browser tests are skipped. Put chromium on the path, or name it in " + Browser.SETTING;
  private static final Path PAGES = Path.of("target", "pages").toAbsolutePath();
  private static final String INTERVAL = "\\S+ \\(\\S+ to \\S+\\)";
  private static final boolean SCREENSHOTS = Boolean.getBoolean("screenshots");

  /** Enough to fill a low panel on their own. */
  private static final List<Notice> NOTICES =
      Stream.of("exposure", "outcome", "stratum")
          .map(
              role ->
                  new Notice(
                      "rows-left-out",
                      "1,204 of 25,748 rows have no value in the column of the %s, and were left out of every table on this page."
                          .formatted(role),
                      "Fill the values in, or filter those rows out beforehand."))
          .toList();

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    Optional<Path> program = Browser.find();
    if (program.isEmpty()) {
      System.err.println(NO_BROWSER);
    } else {
      Files.createDirectories(PAGES);
      browser = new Browser(program.get(), folder);
    }
  }

  @BeforeEach
  void needBrowser() {
    assumeTrue(browser != null, NO_BROWSER);
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  private static JsonNode open(String name, Page page) throws IOException {
    browser.resize(1000, 1000);
    browser.open(Files.writeString(PAGES.resolve(name + ".html"), page.html()));
    return run("inspect.js");
  }

  private static JsonNode run(String name) throws IOException {
    try (InputStream script = BrowserTest.class.getResourceAsStream(name)) {
      return browser.evaluate(new String(script.readAllBytes(), UTF_8));
    }
  }

  private static JsonNode open(String name) throws IOException {
    return open(name, Gallery.page(name));
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  @ParameterizedTest
  @MethodSource("org.qbanodes.analysis.report.Gallery#all")
  void beginsWithItsResultAndIsLegibleInAWindowAndInAPanel(Gallery.Entry entry) throws IOException {
    SoftAssertions check = new SoftAssertions();
    checkLegible(check, entry, open(entry.name(), entry.page().get().withNotices(NOTICES)));
    checkTop(check, run("glance.js"));
    if (SCREENSHOTS) {
      Files.write(PAGES.resolve(entry + ".png"), browser.screenshot());
      Files.write(PAGES.resolve(entry + ".pdf"), browser.pdf());
    }

    browser.resize(640, 330);
    JsonNode panel = run("glance.js");
    checkTop(check, panel);
    check.assertThat(panel.get("headlineEnds").asDouble()).as("headline's end").isLessThan(330);
    checkLegible(check, entry, run("inspect.js"));
    if (SCREENSHOTS) {
      Files.write(PAGES.resolve(entry + "-panel.png"), browser.glimpse());
      Files.write(PAGES.resolve(entry + "-narrow.png"), browser.screenshot());
    }
    check.assertThat(browser.complaints()).isEmpty();
    check.assertThat(browser.requests()).containsExactly(PAGES.toUri() + entry.name() + ".html");
    check.assertAll();
  }

  private static void checkTop(SoftAssertions check, JsonNode seen) {
    int warnings = seen.get("warnings").asInt();
    check.assertThat(strings(seen.get("covered"))).as("under KNIME's button").isEmpty();
    check.assertThat(seen.get("sideways").asInt()).as("to scroll sideways").isNotPositive();
    check.assertThat(seen.get("lead").asText()).matches(".+: .+");
    check.assertThat(warnings).isGreaterThanOrEqualTo(NOTICES.size());
    check.assertThat(seen.get("count").asText()).startsWith(warnings + " warnings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix", "report-markup"})
  void staysClearOfKnimesButtonAtEveryWidth(String name) throws IOException {
    open(name, Gallery.page(name).withNotices(NOTICES));
    for (int width : new int[] {360, 520, 521, 700, 780, 2400}) {
      browser.resize(width, 330);
      JsonNode seen = run("glance.js");
      SoftAssertions.assertSoftly(check -> checkTop(check, seen));
    }
  }

  @Test
  void aSimulationLeadsWithTotalError() throws IOException {
    Simulation simulation = Plans.run(Gallery.MULTIPLE_BIAS).simulation();
    JsonNode page = open("total-error", StudyViews.simulation(simulation, UnitOfTime.NOT_STATED));
    assertThat(run("glance.js").get("lead").asText())
        .isEqualTo("Total error: " + Digits.withInterval(simulation.headline()));
    assertThat(strings(page.at("/figures/0/texts")))
        .containsSubsequence("Total error", "Systematic error only", "Random error only");
  }

  @Test
  void showsTheDistributionsOfTheChosenScenario() throws IOException {
    Simulation simulation = Plans.run(Gallery.SIMULATED_SCENARIOS).simulation();
    assertThat(
            open("chosen", StudyViews.simulation(simulation, UnitOfTime.NOT_STATED))
                .get("text")
                .asText())
        .as("the first that has a result")
        .contains("in scenario 2 (specificity = 0.99)");
    for (int scenario : new int[] {2, 1}) {
      browser.evaluate(
          """
          document.querySelector('select').selectedIndex = %s;
          document.querySelector('select').dispatchEvent(new Event('change'))
          """
              .formatted(scenario));
      JsonNode page = run("inspect.js");
      assertThat(page.findValuesAsText("type")).containsExactly("Distributions", "Forest");
      assertThat(page.get("text").asText())
          .contains(
              "Figure 1. Simulated distributions of the risk ratio in scenario " + (scenario + 1))
          .doesNotContain("in scenario 1");
      JsonNode limits = page.at("/figures/0/limits");
      Estimate total =
          simulation.scenarios().get(scenario).summary(ErrorStage.TOTAL, Measure.RR).estimate();
      assertThat(limits).hasSize(6);
      assertThat(total.upper())
          .isBetween(limits.at("/1/from").asDouble(), limits.at("/1/to").asDouble());
    }
    assertThat(browser.complaints()).isEmpty();
  }

  private static void checkLegible(SoftAssertions check, Gallery.Entry entry, JsonNode page) {
    check.assertThat(strings(page.get("tooWide"))).as("wider than the page").isEmpty();
    check.assertThat(page.get("text").asText()).doesNotContain("NaN", "Infinity", "undefined");
    check.assertThat(String.join(" ", page.findValuesAsText("type"))).isEqualTo(entry.charts());
    for (JsonNode figure : page.get("figures")) {
      String type = figure.get("type").asText();
      check.assertThat(figure.get("shapes").asInt()).as("shapes of " + type).isGreaterThan(4);
      check.assertThat(figure.get("broken").asBoolean()).as("NaN in " + type).isFalse();
      check.assertThat(strings(figure.get("illegible"))).as(type).isEmpty();
      for (JsonNode limit : figure.get("limits")) {
        BigDecimal printed = new BigDecimal(limit.get("printed").asText());
        double rounding = printed.ulp().doubleValue() / 2;
        check
            .assertThat(printed.doubleValue())
            .as("a limit in %s, against where its line ends", type)
            .isBetween(
                limit.get("from").asDouble() - rounding, limit.get("to").asDouble() + rounding);
      }
    }
    for (JsonNode figure : page.get("figures")) {
      // The steps of a chain are in no table of the page, so ChartDataTest checks those.
      if (!figure.get("texts").toString().contains("After step")) {
        for (String text : strings(figure.get("texts"))) {
          if (text.matches(INTERVAL)) {
            check
                .assertThat(strings(page.get("cells")))
                .as("a cell with " + text)
                .anyMatch(cell -> cell.contains(text));
          }
        }
      }
    }
  }

  @Test
  void wouldNoticeAnErrorAndARequest() throws IOException {
    Path faulty = folder.resolve("faulty.html");
    browser.open(Files.writeString(faulty, "<img src=absent.png><script>absent()</script>"));
    assertThat(browser.requests()).anyMatch(address -> address.endsWith("/absent.png"));
    assertThat(browser.complaints()).anyMatch(text -> text.contains("absent is not defined"));
  }

  /** The values are those of the result, which other tests compare with R's. */
  @Test
  void drawsTheLimitsOfTheOutputTable() throws IOException {
    PlanResult result = Plans.run(Gallery.MULTIPLE_BIAS);
    ResultTable rows =
        result.estimates().where("measure", "RR").where("pooling", "mantel-haenszel");
    JsonNode figures = open("limits", Report.of(result)).get("figures");
    assertLimits(figures.get(0), rows, "observed", "corrected", "total");
    assertLimits(figures.get(2), rows, "total", "systematic", "random");
  }

  private static void assertLimits(JsonNode figure, ResultTable rows, String... stages) {
    assertThat(figure.get("limits")).hasSize(2 * stages.length);
    for (int i = 0; i < 2 * stages.length; i++) {
      JsonNode drawn = figure.get("limits").get(i);
      assertThat(rows.where("stage", stages[i / 2]).number(0, i % 2 == 0 ? "lower" : "upper"))
          .isBetween(drawn.get("from").asDouble(), drawn.get("to").asDouble())
          .isCloseTo(drawn.get("printed").asDouble(), within(0.005));
    }
  }

  @Test
  void aHeatMapPrintsTheNumbersOfItsTable() throws IOException {
    JsonNode page = open("heat-map");
    List<String> estimates =
        strings(page.get("cells")).stream()
            .limit(4 * 28)
            .filter(cell -> cell.matches(INTERVAL))
            .map(cell -> cell.split(" ")[0])
            .toList();
    assertThat(estimates).hasSize(15);
    assertThat(strings(page.at("/figures/0/texts")))
        .containsAll(estimates)
        .contains("Null crossing", "Impossible with these data");
  }

  @Test
  void markupStaysTextInTablesChartsTipsAndSavedFiles() throws Exception {
    JsonNode page = open("report-markup");
    assertThat(browser.evaluate("document.title").asText()).isEqualTo(Gallery.MARKUP);
    assertThat(strings(page.get("cells"))).contains(Gallery.MARKUP + " 1");
    assertThat(strings(page.at("/figures/1/texts"))).contains(Gallery.MARKUP + " 1");
    JsonNode row =
        browser.evaluate(
            """
            const label = [...document.querySelectorAll('svg text')].find(t => t.textContent.endsWith('x 1'));
            label.scrollIntoView({block: 'center'});
            label.getBoundingClientRect().toJSON()
            """);
    browser.call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type", "mouseMoved", "x", row.get("x").asInt() + 20, "y", row.get("y").asInt() + 6));
    JsonNode tip =
        browser.evaluate(
            """
            new Promise(function look(found) {
              const tip = document.querySelector('.tip');
              tip ? found(tip.textContent) : setTimeout(look, 20, found);
            })
            """);
    assertThat(tip.asText()).startsWith(Gallery.MARKUP + " 1");
    assertThat(
            strings(
                browser.evaluate("[...document.querySelectorAll('b')].map(b => b.textContent)")))
        .allMatch(bold -> bold.matches("(Table|Figure) \\d+\\.|Justification:"));
    assertThat(svg("figure:nth-of-type(2)").getTextContent()).contains(Gallery.MARKUP + " 1");
    assertThat(browser.complaints()).isEmpty();
  }

  private static Element svg(String figure) throws Exception {
    Path file = browser.download(figure + " button");
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  @Test
  void savesAllTwoHundredStrataAsOneSvgAndOnePng() throws Exception {
    open("200-strata");
    browser.resize(640, 330);
    Element svg = svg("figure");
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains("s1", "s200", "Mantel–Haenszel");

    BufferedImage png = ImageIO.read(browser.download("figure button + button").toFile());
    assertThat(png.getWidth()).isGreaterThan(2000);
    assertThat(svg.getAttribute("width")).isEqualTo("720");
    assertThat((double) png.getHeight() / png.getWidth())
        .isCloseTo(Double.parseDouble(svg.getAttribute("height")) / 720, within(0.01));
    int[] foot = png.getRGB(0, png.getHeight() - 300, png.getWidth(), 300, null, 0, png.getWidth());
    assertThat(Arrays.stream(foot).distinct())
        .as("white paper and a diamond")
        .contains(0xffffffff, 0xff333333);
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void theSavedPlanRepeatsAnAnalysisThatHadNoSeed() throws IOException {
    String awkward = "note: \"a &amp; b\\r\\n\\t\\u202e\\u0085\\0 <!-- 𠮷\"";
    String plan =
        Gallery.markup()
            .replace(", seed: 1", "")
            .replaceFirst("note: '.*?'", Matcher.quoteReplacement(awkward));
    Page first = Report.of(Plans.run(plan));
    open("unseeded", first);
    PlanResult again = Plans.run(Files.readString(browser.download("#save-plan")));
    assertThat(again.plan().study().chain().steps().get(0).note())
        .contains("&amp;", "\r", "\0", "𠮷");
    assertThat(Report.of(again).compact()).isEqualTo(first.compact());
  }

  @Test
  void printsWithoutButtonsAndWithEveryPanelOnOnePage() throws IOException {
    JsonNode page = open("200-strata");
    assertThat(page.at("/figures/0/panels").asInt()).isGreaterThan(3);
    browser.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
    JsonNode printed =
        browser.evaluate(
            """
            ({text: document.body.innerText,
              panels: [...document.querySelectorAll('.panel')].map(p => p.getBoundingClientRect().toJSON())})
            """);
    browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertThat(printed.get("text").asText()).contains("Figure 1.").doesNotContain("Save");
    double millimetre = 96 / 25.4;
    for (JsonNode panel : printed.get("panels")) {
      assertThat(panel.get("width").asDouble()).as("on A4").isLessThan((210 - 30) * millimetre);
      assertThat(panel.get("height").asDouble())
          .as("on Letter")
          .isLessThan((279 - 32) * millimetre);
    }
  }
}
