package org.qbanodes.knime.node;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Objects;

/** Where the manual explains each node. */
final class Manual {
  /** By a node's package, its file in the folder docs. */
  private static final Map<String, String> PAGES =
      Map.ofEntries(
          entry("adjusted", "adjusted.md"),
          entry("calibration", "negative-controls.md"),
          entry("casecohort", "cohort-sampling.md"),
          entry("clogit", "regressions.md"),
          entry("competing", "competing-events.md"),
          entry("confounding", "corrections.md"),
          entry("contingency", "data.md"),
          entry("cox", "regressions.md"),
          entry("estimate", "estimate-correction.md"),
          entry("evalue", "e-values.md"),
          entry("mantelhaenszel", "estimates.md"),
          entry("matrix", "corrections.md"),
          entry("meta", "meta-analysis.md"),
          entry("misclassification", "corrections.md"),
          entry("pairs", "estimates.md"),
          entry("planreader", "plans.md"),
          entry("planwriter", "plans.md"),
          entry("psa", "simulation.md"),
          entry("report", "report.md"),
          entry("riskset", "cohort-sampling.md"),
          entry("screening", "imperfect-tests.md"),
          entry("selection", "corrections.md"),
          entry("simex", "measurement-error.md"),
          entry("validation", "validation-studies.md"));

  private Manual() {}

  /** A sentence, in HTML, for the node whose package has this simple name. */
  static String pointer(String node) {
    String page = Objects.requireNonNull(PAGES.get(node), () -> node + " needs a page in Manual.");
    return "For a worked example, the methods and their limits, see the manual's page <tt>docs/"
        + page
        + "</tt>, which comes with the source of QBA Nodes.";
  }
}
