package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The browser's page, which holds one dialog at a time and its OK button. */
final class SidePanel {
  /** That of the editor's side panel. */
  private static final int WIDTH = 400;

  /** A bound on each wait. Only a failing test reaches it. */
  private static final double PATIENCE_MILLIS = 120_000;

  private final Page page;
  private final List<String> errors = new ArrayList<>();

  SidePanel(Chromium chromium) {
    page = chromium.start(WIDTH, 900);
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(errors::add);
  }

  void load(URI host) {
    page.navigate(host.toString());
  }

  /** Shows the dialog of the node that KNIME has selected. */
  Form open(String module) {
    errors.clear();
    page.evaluate("module => openDialog(module)", module);
    page.locator("#panel " + Form.LABEL).first().waitFor();
    awaitRest();
    return new Form(this, page.locator("#panel"));
  }

  void close() {
    awaitRest();
    page.evaluate("closeDialog()");
  }

  /** Until KNIME has answered all that the dialog asked, and the page has stopped changing. */
  void awaitRest() {
    page.evaluate("dialogAtRest()");
  }

  /** Fails unless KNIME takes the settings without a word. */
  void pressOk() {
    assertThat(page.locator("#alerts").textContent()).as("KNIME's replies to edits").isEmpty();
    page.locator("#ok").click();
    Locator answered = page.locator("#panel[data-applied]");
    String applied = answered.getAttribute("data-applied");
    assertThat(page.locator("#alerts").textContent()).as("KNIME's reply to OK").isEmpty();
    assertThat(applied).as("OK is accepted").isEqualTo("true");
    assertThat(errors).as("errors in the page").isEmpty();
  }

  void photograph(Path file) {
    page.mouse().move(0, 0);
    page.screenshot(
        new Page.ScreenshotOptions()
            .setPath(file)
            .setFullPage(true)
            .setAnimations(ScreenshotAnimations.DISABLED));
  }
}
