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
import org.junit.jupiter.api.Test;

/** The zipped site, and what the p2 director makes of it. */
class UpdateSiteIT {
  private static final String VERSION = System.getProperty("qba.version");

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
  void theDirectorInstallsTheFeatureWithItsBundles() throws Exception {
    Path installed = Knime.require().installed;
    assertThat(installed.resolve("features/org.qbanodes.feature_" + VERSION + "/feature.xml"))
        .exists();
    assertThat(installed.resolve("plugins").toFile().list())
        .containsExactlyInAnyOrder(
            "org.qbanodes.engine_" + VERSION + ".jar", "org.qbanodes.knime_" + VERSION + ".jar");
  }
}
