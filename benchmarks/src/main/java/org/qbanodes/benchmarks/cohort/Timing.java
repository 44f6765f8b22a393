package org.qbanodes.benchmarks.cohort;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qbanodes.model.regression.Coefficient;

/**
 * One timed run.
 *
 * @param cpuSeconds of the whole process, so Java's compiler and collector count too
 * @param estimates the coefficients and then the standard errors; none for a sampler
 */
record Timing(double seconds, double cpuSeconds, double[] estimates) {
  private static final int PACKAGE_MISSING = 3;

  static Timing of(Supplier<double[]> work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    System.gc(); // Earlier work's garbage is not this work's cost.
    long cpu = system.getProcessCpuTime();
    long start = System.nanoTime();
    double[] estimates = work.get();
    return new Timing(
        (System.nanoTime() - start) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9, estimates);
  }

  /** The {@link #estimates} of these terms. */
  static double[] numbers(List<Coefficient> terms) {
    return DoubleStream.concat(
            terms.stream().mapToDouble(Coefficient::value),
            terms.stream().mapToDouble(Coefficient::standardError))
        .toArray();
  }

  /** The mean of several runs. */
  static Timing mean(int runs, Supplier<double[]> work) {
    Timing all = of(() -> Stream.generate(work).limit(runs).toList().get(0));
    return new Timing(all.seconds / runs, all.cpuSeconds / runs, all.estimates);
  }

  /** As R times a task of the script; empty if R or its package is not installed. */
  static Optional<Timing> inR(Path script, String task, Cohort data)
      throws IOException, InterruptedException {
    return inR(script, task, Cohort.COLUMNS, data.columns());
  }

  /** The same, for columns of these names. */
  static Optional<Timing> inR(Path script, String task, List<String> names, double[][] columns)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("qba-cohort", ".bin");
    try {
      // The scripts read column after column, as big-endian doubles.
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * columns.length * columns[0].length);
      Arrays.stream(columns).forEach(bytes.asDoubleBuffer()::put);
      Files.write(file, bytes.array());
      List<String> command =
          new ArrayList<>(List.of("Rscript", script.toString(), task, file.toString()));
      command.addAll(names);
      Process process;
      try {
        process =
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      } catch (IOException notInstalled) {
        return Optional.empty();
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() == PACKAGE_MISSING) {
        return Optional.empty();
      }
      if (process.exitValue() != 0) {
        throw new IOException("R failed on the task " + task);
      }
      double[] numbers =
          Arrays.stream(output.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
      return Optional.of(
          new Timing(numbers[0], numbers[1], Arrays.copyOfRange(numbers, 2, numbers.length)));
    } finally {
      Files.delete(file);
    }
  }

  /** Whether every coefficient and standard error is the other's, to this share of that error. */
  boolean agreesWith(Timing other, double share) {
    int terms = estimates.length / 2;
    boolean agrees = estimates.length == other.estimates.length;
    for (int i = 0; agrees && i < estimates.length; i++) {
      agrees = Math.abs(estimates[i] - other.estimates[i]) < share * estimates[terms + i % terms];
    }
    return agrees;
  }
}
