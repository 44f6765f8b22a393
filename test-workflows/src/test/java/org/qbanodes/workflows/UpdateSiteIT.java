package org.qbanodes.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The zipped site, and what the p2 director makes of it. */
class UpdateSiteIT {
  private static final String VERSION = System.getProperty("qba.version");
  private static final List<String[]> OLDEST_KNIME =
      List.of(
          new String[] {"org.knime.core", "5.8.0"}, new String[] {"org.knime.core.ui", "5.8.0"});

  @Test
  void theFeatureIsListedUnderACategory() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(Director.SITE);
        FileSystem metadata = FileSystems.newFileSystem(site.getPath("content.jar"))) {
      assertThat(metadata.getPath("content.xml"))
          .content(UTF_8)
          .containsSubsequence(
              "<unit id='org.qbanodes.category'",
              "p2.type.category' value='true'",
              "name='org.qbanodes.feature.feature.group'");
    }
  }

  @Test
  void theBundlesShareNoLibraryAndHoldNothingOfKnime() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(Director.SITE)) {
      List<Path> bundles = FileTrees.files(site.getPath("plugins"));
      assertThat(bundles).hasSize(2);
      for (Path jar : bundles) {
        try (FileSystem bundle = FileSystems.newFileSystem(jar);
            InputStream manifest = Files.newInputStream(bundle.getPath("META-INF/MANIFEST.MF"))) {
          assertThat(bundle.getPath("org/knime")).doesNotExist();
          String exports = new Manifest(manifest).getMainAttributes().getValue("Export-Package");
          assertThat(exports == null ? new String[0] : exports.split(","))
              .allMatch(
                  export ->
                      export.matches("org\\.qbanodes\\..*x-friends:=\"org.qbanodes.knime\".*"));
        }
      }
    }
  }

  @Test
  void theVersionNamesItsBuild() throws IOException {
    assertThat(builtVersion()).matches(Pattern.quote(VERSION) + "\\.v\\d{14}");
  }

  @Test
  void theDirectorInstallsTheFeatureWithItsBundles() throws Exception {
    assertHolds(Knime.require().installed, builtVersion());
  }

  /** The property {@code release} may name the zip of release 1.0, to use in place of its like. */
  @Test
  void itUpdatesRelease1() throws Exception {
    assertUpdates("1.0.0", System.getProperty("release", ""));
  }

  @Test
  void itUpdatesAnEarlierBuildOfTheSameRelease() throws Exception {
    assertUpdates(VERSION + ".v20000101000000", "");
  }

  private static void assertUpdates(String version, String zip) throws Exception {
    Path work = FileTrees.empty(Path.of("target/update", version));
    Director director = new Director(OLDEST_KNIME, work);
    Path older = zip.isEmpty() ? work.resolve("site") : Path.of(zip);
    if (zip.isEmpty()) {
      director.publish(emptyRelease(version, work), older);
    }
    assertHolds(director.install(older), version);

    assertThat(director.updatesOf(version, older, Director.SITE)).containsExactly(builtVersion());
    assertHolds(director.update(version, Director.SITE), builtVersion());
  }

  /** A feature and bundles with our ids and no code. */
  private static Path emptyRelease(String version, Path work) throws IOException {
    Path source = work.resolve("source");
    Files.writeString(
        Files.createDirectories(source.resolve("features/feature")).resolve("feature.xml"),
        """
        <feature id="org.qbanodes.feature" version="%1$s">
          <plugin id="org.qbanodes.engine" version="%1$s" unpack="false"/>
          <plugin id="org.qbanodes.knime" version="%1$s" unpack="false"/>
        </feature>
        """
            .formatted(version));
    for (String bundle : List.of("engine", "knime;singleton:=true")) {
      Path folder = Files.createTempDirectory(work, "bundle");
      Files.write(
          Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
          List.of(
              "Manifest-Version: 1.0",
              "Bundle-ManifestVersion: 2",
              "Bundle-SymbolicName: org.qbanodes." + bundle,
              "Bundle-Version: " + version));
      FileTrees.zip(folder, source.resolve("plugins/" + folder.getFileName() + ".jar"));
    }
    return source;
  }

  /** That version, and no other. */
  private static void assertHolds(Path installed, String version) {
    assertThat(installed.resolve("features").toFile().list())
        .containsExactly("org.qbanodes.feature_" + version);
    assertThat(installed.resolve("plugins").toFile().list())
        .containsExactlyInAnyOrder(
            "org.qbanodes.engine_" + version + ".jar", "org.qbanodes.knime_" + version + ".jar");
  }

  /** From the zip, since each run of Maven has a qualifier of its own. */
  private static String builtVersion() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(Director.SITE)) {
      String jar = FileTrees.files(site.getPath("features")).get(0).getFileName().toString();
      return jar.substring(jar.indexOf('_') + 1, jar.lastIndexOf('.'));
    }
  }
}
