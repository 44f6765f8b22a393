package org.qbanodes.workflows;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;

/** The KNIME installation at KNIME_HOME, or else at ~/knime. It is only ever read. */
record Installation(Path home) {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String DIALOG_PAGE = "js-src/dist/NodeDialog.js";

  /** For {@code EnabledIf}, which has a whole class reported as skipped. */
  static final String IS_PRESENT = "org.qbanodes.workflows.Installation#isPresent";

  private static final String GIVEN = System.getenv().getOrDefault("KNIME_HOME", "");
  private static final Path HOME =
      GIVEN.isEmpty() ? Path.of(System.getProperty("user.home"), "knime") : Path.of(GIVEN);

  /** Says so if there is none. */
  static boolean isPresent() {
    boolean present = Files.exists(bundleList(HOME.resolve("configuration")));
    if (!present) {
      System.out.println("Skipped: no KNIME installation at " + HOME + ". Set KNIME_HOME to one.");
    }
    return present;
  }

  /** Skips the calling test if there is none. */
  static Installation require() {
    Assumptions.assumeTrue(isPresent(), "There is no KNIME installation.");
    return new Installation(HOME.toAbsolutePath());
  }

  static Path bundleList(Path configuration) {
    return configuration.resolve(BUNDLES);
  }

  /** The name, version and location of each bundle. */
  List<String[]> bundles() throws IOException {
    return Files.readAllLines(bundleList(home.resolve("configuration"))).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(","))
        .toList();
  }

  /** KNIME needs the servlet API to answer an open dialog. A headless installation may lack it. */
  boolean canAnswerDialogs() throws IOException {
    return bundles().stream().anyMatch(bundle -> bundle[0].contains("servlet"));
  }

  /** A build from KNIME's source may lack the script that draws a dialog. */
  boolean hasDialogPages() throws IOException {
    for (String[] bundle : bundles()) {
      if (bundle[0].equals("org.knime.core.ui")) {
        Path location = location(bundle);
        if (Files.isDirectory(location)) {
          return Files.exists(location.resolve(DIALOG_PAGE));
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
          return Files.exists(jar.getPath(DIALOG_PAGE));
        }
      }
    }
    return false;
  }

  private Path location(String[] bundle) {
    return home.resolve(bundle[2].replaceFirst("^(reference:)?file:", ""));
  }

  /** The jars and folders that hold the classes of KNIME's core, of Eclipse and of Jackson. */
  List<Path> classPath() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String[] bundle : bundles()) {
      if (bundle[0].matches(
          "org.knime.(core|shared).*|org.eclipse.(osgi|core|equinox).*|.*(jackson.core|xmlbeans).*")) {
        Path location = location(bundle);
        entries.add(location);
        FileTrees.files(location).stream()
            .filter(file -> !file.equals(location) && file.toString().endsWith(".jar"))
            .forEach(entries::add);
      }
    }
    return entries;
  }

  /** Every file with its size and time, to show that nothing changed. */
  Set<String> fingerprint() throws IOException {
    return FileTrees.files(home).stream()
        .map(Path::toFile)
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .collect(Collectors.toSet());
  }
}
