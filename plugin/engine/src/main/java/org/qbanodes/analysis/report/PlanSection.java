package org.qbanodes.analysis.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.plan.PlanWriter;
import org.qbanodes.presentation.page.Assets;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.Simulation;

/** The end of a report: its plan, and how to run that again. */
public final class PlanSection {
  /** A longer plan is in the file, but is folded away and not printed. */
  private static final int PRINTED_LINES = 150;

  /** A larger plan is not in the file. */
  private static final int MAX_PLAN_CHARACTERS = 2_000_000;

  private PlanSection() {}

  /** The sentences of {@code use} say what the plan holds, and how to run it. */
  public static void write(Html page, Plan plan, @Nullable Simulation simulation, String use) {
    String yaml = PlanWriter.yaml(plan);
    page.heading("To reproduce this analysis");
    page.paragraph(
        "Made with "
            + Assets.product()
            + (simulation == null
                ? "."
                : ", in %s iterations from seed %s."
                    .formatted(
                        Digits.count(simulation.settings().iterations()), simulation.seed())));
    if (yaml.length() > MAX_PLAN_CHARACTERS) {
      page.caveat(
          "The plan has %s characters, which is too many to be included. Write it with qba run --save-plan or the Plan Writer node, and keep it with this report. As YAML, its SHA-256 is %s."
              .formatted(Digits.count(yaml.length()), sha256(yaml)));
      return;
    }
    boolean folded = yaml.lines().count() > PRINTED_LINES || yaml.length() > 200 * PRINTED_LINES;
    page.paragraph(use + (folded ? " It is too long to print: take it from the HTML file." : ""));
    page.plan(yaml, folded);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
