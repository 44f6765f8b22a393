package org.qbanodes.workflows;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Sets up fresh nodes in KNIME's own dialogs, in Chromium, by clicking and typing alone. The data
 * and the expected results are those of a definition; its settings for our nodes are not used.
 */
@ExtendWith(SharedEditor.class)
abstract class ClickTest {
  static final String TRIANGULAR = "Triangular distribution";
  static final String UNIFORM = "Uniform distribution";
  static final String BETA = "Beta distribution";
  static final String EXIT = "Follow-up time, or end date";
  static final String EFFECT = "Effect on outcome";
  static final String MISCLASSIFIED = "What is misclassified, and what you know";

  /**
   * How far down a required field may end, in pixels. The editor's side panel shows this much only
   * if the output panel is made smaller: by default it shows about 510 in a window 1,080 high.
   */
  static final double FIRST_SCREEN = 738;

  static Editor editor() {
    return SharedEditor.running();
  }

  static Canvas canvas(String definition) throws Exception {
    Path folder = Files.createTempDirectory(editor().work, "made");
    return Canvas.empty(editor(), Definition.read(Path.of(definition + ".yaml")), folder);
  }

  static Form dustAndAsthma(Form form) {
    return form.pick("Exposure column", "dust")
        .pick("Exposed value", "yes")
        .pick("Outcome column", "asthma")
        .pick("Case value", "yes");
  }

  static void uniform(Form form, String parameter, String min, String max) {
    form.state(parameter, UNIFORM).type("Minimum", min).type("Maximum", max);
  }

  static void triangle(Form form, String parameter, String min, String mode, String max) {
    form.state(parameter, TRIANGULAR).type("Minimum", min).type("Mode", mode).type("Maximum", max);
  }

  static Form fourCells(Form form) {
    return form.pick("Each row is", "The four cells of a table")
        .pick("Exposed cases", "exposedCases")
        .pick("Unexposed cases", "unexposedCases")
        .pick("Exposed non-cases", "exposedNoncases")
        .pick("Unexposed non-cases", "unexposedNoncases");
  }

  static Form usualConfounder(Form form) {
    return form.fix(EFFECT, "2")
        .fix("Prevalence, exposed", "0.9")
        .fix("Prevalence, unexposed", "0.5");
  }
}
