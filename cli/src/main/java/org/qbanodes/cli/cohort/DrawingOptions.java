package org.qbanodes.cli.cohort;

import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.eventtimes.Drawing;
import picocli.CommandLine.Option;

/** The flags with which an analysis of event times draws at random. */
final class DrawingOptions {
  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 700,
      description =
          "Of the simulation, if a parameter is a distribution. Default: "
              + Drawing.DEFAULT_ITERATIONS
              + ".")
  private @Nullable Integer iterations;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 701,
      description = "The same seed and file give the same result. Default: one is chosen.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 702,
      description = "No result depends on their number. Default: every core.")
  private int threads;

  /** Without --seed, each call chooses another. */
  Drawing drawing() {
    return Drawing.of(iterations, seed, threads);
  }
}
