package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What all nodes share, by clicking: the Browse button, the warnings, and views in a report. */
class SharedFrameIT extends ClickTest {
  private static final String DEFINITION = "clicked/files-and-warnings";

  @Test
  void filesAreChosenByBrowsingAndAPdfIsRefused() throws Exception {
    Canvas canvas = canvas(DEFINITION);
    Path data = canvas.folder().resolve("data").toAbsolutePath();
    canvas
        .setUp(
            "read",
            form -> {
              Locator explorer = browse(form, "Plan file", data);
              explorer.getByText("counts.yaml").click();
              choose(form, "Plan file", data.resolve("counts.yaml"));
            })
        .setUp(
            "written",
            form -> {
              browse(form, "File", data).locator(".name-input-wrapper input").fill("new.yaml");
              choose(form, "File", data.resolve("new.yaml"));
              form.tick("Overwrite");
            })
        .setUp("as PDF", form -> form.type("File", "data/report.pdf"))
        .check();
    assertThat(data.resolve("new.yaml")).content().contains("exposedCases: 40");
    assertThat(data.resolve("report.pdf")).doesNotExist();
  }

  /** Opens the file browser, which starts in the folder of the path in the field. */
  private static Locator browse(Form form, String title, Path folder) {
    form.type(title, folder.resolve("none").toString());
    // The browser fills the panel, which in the editor is as high as the window.
    form.area().evaluate("panel => panel.firstChild.style.height = '600px'");
    form.area().locator(".dialog-label button.function-button.primary").click();
    form.area().getByText("few.csv").waitFor();
    form.panel()
        .photograph(Canvas.SCREENSHOTS.resolve("browse-" + title.replace(' ', '-') + ".png"));
    return form.area();
  }

  private static void choose(Form form, String title, Path expected) {
    form.area()
        .locator("button:visible", new Locator.LocatorOptions().setHasText("Choose file"))
        .click();
    form.area().evaluate("panel => panel.firstChild.style.height = ''");
    form.panel().awaitRest();
    assertThat(form.value(title)).isEqualTo(expected.toString());
  }

  @Test
  void onlyTheNodeThatFoundSomethingWarnsButEveryViewListsIt() throws Exception {
    Canvas canvas = chain().setUp("pooled", form -> {}).setUp("report", form -> {});
    canvas.check();
    // That has reloaded the workflow, so this node takes a Study that was read from disk.
    JsonNode nodes = canvas.executeAgain("pooled");
    assertThat(nodes.get(1).get("message").asText().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("Wald"),
            second -> assertThat(second).contains("left out"));
    assertThat(nodes.findValuesAsText("message").subList(2, 5)).containsOnly("");
  }

  private static Canvas chain() throws Exception {
    return canvas(DEFINITION)
        .setUp("counted", ClickTest::dustAndAsthma)
        .setUp("corrected", ClickTest::usualConfounder);
  }

  /** KNIME's Reporting extension is not public, so host/report.html takes its side. */
  @Test
  void viewsHandThemselvesToAReportOnceAndWhole() throws Exception {
    JsonNode nodes = chain().setUp("pooled", form -> {}).executeAgain("pooled");
    List<String> views = new ArrayList<>();
    for (JsonNode node : nodes) {
      if (node.has("view")) {
        views.add(Files.readString(Path.of(node.get("view").asText())));
      }
    }
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.start(800, 900);
      page.setContent(Files.readString(Path.of("src/test/resources/host/report.html")));
      assertThat(page.evaluate("views => show(views, 'DEFAULT')", views))
          .isEqualTo(List.of(0, 0, 0));
      assertThat(page.evaluate("views => show(views, 'REPORT')", views))
          .isEqualTo(List.of(1, 1, 1));
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Canvas.SCREENSHOTS.resolve("views-in-a-report.png")));
      assertThat(page.locator(".reporting-replaceable").allInnerTexts())
          .hasSize(3)
          .allSatisfy(text -> assertThat(text).contains("2.00", "left out", "QBA Nodes for KNIME"));
      assertThat(page.locator("#layout :is(iframe, script, button)").count()).isZero();
      assertThat(page.evaluate("faults()")).isEqualTo(List.of());
    }
  }
}
