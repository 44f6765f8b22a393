package org.qbanodes.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Installs the feature from the zipped update site with Equinox's p2 director, into a folder of its
 * own. The feature's requirements are resolved against the names and versions of the installation's
 * bundles, so that the installation itself is not written to.
 */
final class Director {
  static final Path SITE =
      Path.of(
          "../update-site/target/qba-update-site-" + System.getProperty("qba.version") + ".zip");

  private static final Path PLUGINS = Path.of("target/p2/plugins");
  private static final String UNIT =
      """
      <unit id='%1$s' version='%2$s'><provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
        <provided namespace='%3$s' name='%1$s' version='%2$s'/>
      </provides><touchpoint id='null' version='0.0.0'/></unit>
      """;

  private Director() {}

  /** Gives the folder that now holds plugins and features. */
  static Path install(Installation knime, Path work) throws IOException, InterruptedException {
    StringBuilder units = new StringBuilder(UNIT.formatted("JavaSE", "17.0.0", "osgi.ee"));
    for (String[] bundle : knime.bundles()) {
      if (bundle[0].startsWith("org.knime.")) {
        units.append(UNIT.formatted(bundle[0], bundle[1], "osgi.bundle"));
      }
    }
    Path present = Files.createDirectories(work.resolve("present"));
    Files.writeString(
        present.resolve("content.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.1.0'?>
        <repository name='KNIME' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
        <units>%s</units></repository>
        """
            .formatted(units));
    String site = "jar:" + SITE.toRealPath().toUri() + "!/";
    Path installed = work.resolve("installed");
    Processes.run(
        work.resolve("director.log"),
        List.of(
            Processes.JAVA,
            "-jar",
            plugin("org.eclipse.equinox.launcher_").toString(),
            "-configuration",
            configure(work).toString(),
            "-data",
            work.resolve("p2/workspace").toString(),
            "-application",
            "org.eclipse.equinox.p2.director",
            "-metadataRepository",
            site + "," + present.toUri(),
            "-artifactRepository",
            site,
            "-installIU",
            "org.qbanodes.feature.feature.group",
            "-destination",
            installed.toString(),
            "-profile",
            "qba",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-consoleLog"));
    return installed;
  }

  /** The director comes as bare bundles. This makes a runtime of them. */
  private static Path configure(Path work) throws IOException {
    List<String> bundles = new ArrayList<>();
    for (Path jar : FileTrees.files(PLUGINS)) {
      String name = jar.getFileName().toString();
      if (!name.startsWith("org.eclipse.osgi_")) {
        boolean early =
            name.matches("org.apache.felix.scr_.*|org.eclipse.(equinox.common|core.runtime)_.*");
        bundles.add("reference:file:" + name + (early ? "@2:start" : ""));
      }
    }
    Path configuration = Files.createDirectories(work.resolve("p2/configuration"));
    Files.writeString(
        configuration.resolve("config.ini"), "osgi.bundles=" + String.join(",", bundles));
    return configuration;
  }

  private static Path plugin(String prefix) throws IOException {
    return FileTrees.files(PLUGINS).stream()
        .filter(file -> file.getFileName().toString().startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }
}
