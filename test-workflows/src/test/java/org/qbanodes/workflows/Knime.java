package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Assumptions;

/** KNIME with our feature installed, started on a configuration and a workspace of its own. */
final class Knime {
  static final ObjectMapper JSON = new ObjectMapper();
  static final ObjectMapper YAML = new YAMLMapper();

  private static Knime prepared;

  final Installation installation;
  final Set<String> fingerprintBefore;
  final Path work;
  final Path installed;
  private final Path stock;
  private final List<String> bundles;
  private final ArrayNode jobs = JSON.createArrayNode();

  private Knime(Installation installation) throws IOException, InterruptedException {
    this.installation = installation;
    fingerprintBefore = installation.fingerprint();
    work = FileTrees.empty(Path.of("target/knime", System.getProperty("qba.fork", "")));
    installed = new Director(installation.bundles(), work).install(Director.SITE);
    stock = installation.home().resolve("configuration");
    bundles = new ArrayList<>(Files.readAllLines(Installation.bundleList(stock)));
    bundles.removeIf(line -> line.startsWith("org.qbanodes."));
    for (Path jar : FileTrees.files(installed.resolve("plugins"))) {
      String nameAndVersion = jar.getFileName().toString().replace('_', ',').replace(".jar", "");
      bundles.add(nameAndVersion + "," + jar.toUri() + ",4,false");
    }
    bundles.add("org.qbanodes.driver,1.0.0," + compileDriver().toUri() + ",4,false");
  }

  /** Skips the calling test if there is no installation. */
  static synchronized Knime require() throws IOException, InterruptedException {
    if (prepared == null) {
      prepared = new Knime(Installation.require());
    }
    return prepared;
  }

  /** A configuration and a workspace for one start, since the editor runs beside the others. */
  private Path newHome() throws IOException {
    Path home = Files.createTempDirectory(work, "start");
    Path configuration = home.resolve("configuration");
    Files.createDirectories(Installation.bundleList(configuration).getParent());
    Files.copy(stock.resolve("config.ini"), configuration.resolve("config.ini"));
    Files.write(Installation.bundleList(configuration), bundles);
    declineUsageStatistics(home);
    return home;
  }

  /** The batch application sends them as it ends, even with the global timer disabled. */
  private static void declineUsageStatistics(Path home) throws IOException {
    Path settings = home.resolve("workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.write(
        Files.createDirectories(settings).resolve("org.knime.workbench.core.prefs"),
        List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
  }

  private Path compileDriver() throws IOException {
    Path bundle = work.resolve("driver");
    FileTrees.copy(Path.of("src/driver/resources"), bundle);
    String classPath =
        installation.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    String[] arguments = {
      "-17", "-nowarn", "-proc:none", "-cp", classPath, "-d", bundle.toString(), "src/driver/java"
    };
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    assertThat(BatchCompiler.compile(arguments, out, out, null))
        .withFailMessage(errors::toString)
        .isTrue();
    return bundle;
  }

  /** Skips the calling test where KNIME has no batch executor: from 5.9 it is an extension. */
  void requireBatchExecutor() throws IOException {
    Assumptions.assumeTrue(
        installation.bundles().stream()
            .anyMatch(
                bundle ->
                    bundle[0].matches("org\\.knime\\..*batch.*")
                        || bundle[0].equals("org.knime.core") && bundle[1].startsWith("5.8.")),
        "This KNIME has no batch executor.");
  }

  /** Notes a job for the driver. Its workflow and its answer go into a folder of this name. */
  ObjectNode job(String kind, String folder, String workflow) {
    return jobs.addObject()
        .put("job", kind)
        .put("folder", work.resolve(folder).resolve(workflow).toString())
        .put("answer", work.resolve(folder + ".json").toString());
  }

  /** Does all the noted jobs in one start of KNIME. */
  void doJobs(String name) throws IOException, InterruptedException {
    Processes.finish(beginJobs(name), log(name));
  }

  Process beginJobs(String name) throws IOException {
    Path file = work.resolve(name + "-jobs.json");
    JSON.writeValue(file.toFile(), jobs);
    jobs.removeAll();
    return Processes.begin(log(name), command("org.qbanodes.driver.application", file.toString()));
  }

  Path log(String name) {
    return work.resolve(name + ".log");
  }

  JsonNode answer(String folder) throws IOException {
    JsonNode answer = JSON.readTree(work.resolve(folder + ".json").toFile());
    assertThat(answer.has("crash"))
        .withFailMessage("%s: %s", folder, answer.path("crash").asText())
        .isFalse();
    assertThat(answer.path("problems")).as("errors in loading %s", folder).isEmpty();
    return answer;
  }

  void start(String name, String application, String... arguments)
      throws IOException, InterruptedException {
    Processes.run(log(name), command(application, arguments));
  }

  private List<String> command(String application, String... arguments) throws IOException {
    Path home = newHome();
    List<String> command = new ArrayList<>();
    command.add(installation.home().resolve("knime").toString());
    command.addAll(List.of("-nosplash", "-consoleLog", "--launcher.suppressErrors"));
    command.addAll(List.of("-configuration", home.resolve("configuration").toString()));
    command.addAll(List.of("-data", home.resolve("workspace").toString()));
    command.addAll(List.of("-application", application));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--launcher.appendVmargs", "-vmargs", "-Djava.awt.headless=true"));
    command.addAll(List.of("-Dknime.globaltimer.disable=true", "-Duser.name=qba"));
    return command;
  }
}
