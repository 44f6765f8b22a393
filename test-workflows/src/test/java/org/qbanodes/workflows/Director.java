package org.qbanodes.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Equinox's p2 director, which installs the feature from a site into a folder of its own. The
 * feature's requirements are resolved against the names and versions of KNIME's bundles, so that no
 * installation is written to.
 */
final class Director {
  /** The zip that this build made, unless the property {@code site} names another. */
  static final Path SITE =
      Path.of(
          System.getProperty(
              "site",
              "../update-site/target/qba-update-site-"
                  + System.getProperty("qba.version")
                  + ".zip"));

  private static final String FEATURE = "org.qbanodes.feature.feature.group";
  private static final Path PLUGINS = Path.of("target/p2/plugins");
  private static final String UNIT =
      """
      <unit id='%1$s' version='%2$s'><provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
        <provided namespace='%3$s' name='%1$s' version='%2$s'/>
      </provides><touchpoint id='null' version='0.0.0'/></unit>
      """;

  /** What "Check for Updates" asks of a site: the units that call themselves an update of one. */
  private static final String UPDATES =
      "Q:select(old | old.id == '%s' && old.version == version('%s')).collect(old |"
          + " everything.select(it | it.updateDescriptor != null && it.version > old.version"
          + " && it.updateDescriptor.iUsBeingUpdated.exists(range | old ~= range))).flatten()";

  private final Path work;
  private final Path present;
  private final Path configuration;

  /** Each of KNIME's bundles is given as its name and version. */
  Director(List<String[]> knime, Path work) throws IOException {
    this.work = work;
    StringBuilder units = new StringBuilder(UNIT.formatted("JavaSE", "17.0.0", "osgi.ee"));
    for (String[] bundle : knime) {
      if (bundle[0].startsWith("org.knime.")) {
        units.append(UNIT.formatted(bundle[0], bundle[1], "osgi.bundle"));
      }
    }
    present = Files.createDirectories(work.resolve("present"));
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
    configuration = configure(work);
  }

  /** Gives the folder that now holds plugins and features. */
  Path install(Path site) throws IOException, InterruptedException {
    return change(site, "-installIU", FEATURE);
  }

  /** Replaces the installed feature by the site's, in one step. */
  Path update(String installed, Path site) throws IOException, InterruptedException {
    return change(site, "-uninstallIU", FEATURE + "/" + installed, "-installIU", FEATURE);
  }

  /** The versions on a site that p2 takes for updates of the feature on an older one. */
  List<String> updatesOf(String version, Path older, Path site)
      throws IOException, InterruptedException {
    String sites = address(older) + "," + address(site);
    return run(
            "director", List.of("-repository", sites, "-list", UPDATES.formatted(FEATURE, version)))
        .filter(line -> line.startsWith(FEATURE + "="))
        .map(line -> line.substring(FEATURE.length() + 1))
        .toList();
  }

  /** Makes a site of the folders plugins and features. */
  void publish(Path source, Path site) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-source", source.toString()));
    arguments.addAll(List.of("-metadataRepository", site.toUri().toString()));
    arguments.addAll(List.of("-artifactRepository", site.toUri().toString(), "-publishArtifacts"));
    run("publisher.FeaturesAndBundlesPublisher", arguments);
  }

  private Path change(Path site, String... request) throws IOException, InterruptedException {
    Path installed = work.resolve("installed");
    List<String> arguments = new ArrayList<>(List.of(request));
    arguments.addAll(List.of("-metadataRepository", address(site) + "," + present.toUri()));
    arguments.addAll(List.of("-artifactRepository", address(site)));
    arguments.addAll(List.of("-destination", installed.toString(), "-profile", "qba"));
    arguments.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));
    run("director", arguments);
    return installed;
  }

  private static String address(Path site) throws IOException {
    String uri = site.toRealPath().toUri().toString();
    return Files.isDirectory(site) ? uri : "jar:" + uri + "!/";
  }

  /** Gives the lines of the application's output. */
  private Stream<String> run(String application, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-jar", plugin("org.eclipse.equinox.launcher_").toString()));
    command.addAll(List.of("-configuration", configuration.toString(), "-consoleLog"));
    command.addAll(List.of("-data", work.resolve("p2/workspace").toString()));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
    command.addAll(arguments);
    Path log = work.resolve("director.log");
    Processes.run(log, command);
    return Files.readString(log).lines();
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
