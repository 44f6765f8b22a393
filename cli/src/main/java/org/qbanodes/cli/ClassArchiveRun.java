package org.qbanodes.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.qbanodes.cli.command.Console;

/** Loads the classes of typical runs, so that bin/qba can put them in a class-data archive. */
final class ClassArchiveRun {
  private static final String PLAN =
      """
      design: cohort
      data:
        file: rows.csv
        exposure: {column: x, exposed: 1}
        outcome: {column: y, case: 1}
        strata: [s]
        count: n
      corrections:
        - bias: exposure-misclassification
          sensitivityCases: beta(90, 10)
          sensitivityNoncases: trapezoidal(0.8, 0.85, 0.95, 1)
          specificity: uniform(0.98, 1)
          correlations: [{between: [sensitivityCases, sensitivityNoncases], rho: 0.5}]
        - {bias: selection, factor: 1.1}
        - {bias: confounding, effect: "triangular(1, 2, 3)", prevalenceExposed: 0.5, prevalenceUnexposed: 0.3}
      psa: {iterations: 2000}
      """;

  private static final String ROWS =
      "x,y,s,n\n1,1,a,50\n0,1,a,40\n1,0,a,500\n0,0,a,900\n1,1,b,30\n0,1,b,40\n1,0,b,300\n0,0,b,700\n";

  private ClassArchiveRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("qba");
    folder.toFile().deleteOnExit();
    Path rows = folder.resolve("rows.csv");
    Path plan = folder.resolve("plan.yaml");
    Path saved = folder.resolve("plan.json");
    for (Path file : new Path[] {rows, plan, saved}) {
      file.toFile().deleteOnExit();
    }
    Files.writeString(rows, ROWS);
    Files.writeString(plan, PLAN);
    run("run", plan.toString(), "--save-plan", saved.toString());
    run("run", saved.toString(), "--format", "json");
    run("run", saved.toString(), "--format", "csv");
    run("--help");
  }

  private static void run(String... args) {
    if (Qba.run(new Console(OutputStream.nullOutputStream(), System.err, false), args)
        != Qba.DONE) {
      throw new IllegalStateException("A run for the class-data archive failed.");
    }
  }
}
