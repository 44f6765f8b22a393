package org.qbanodes.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /** Fails, with the program's output, unless it exits with status 0. */
  static void run(Path log, List<String> command) throws IOException, InterruptedException {
    finish(begin(log, command), log);
  }

  static Process begin(Path log, List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  /** Waits for a program that was begun, and fails as {@link #run} does. */
  static void finish(Process process, Path log) throws IOException, InterruptedException {
    try {
      boolean ended = process.waitFor(30, TimeUnit.MINUTES);
      assertThat(ended && process.exitValue() == 0)
          .withFailMessage(
              "The run failed. %s:%n%s", log, new String(Files.readAllBytes(log), UTF_8))
          .isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
