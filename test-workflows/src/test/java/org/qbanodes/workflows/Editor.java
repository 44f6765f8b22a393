package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A running KNIME that builds and executes workflows on request, and a browser for its dialogs. */
final class Editor implements AutoCloseable {
  private static final String NAME = "clicks";
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  final Path work;

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Knime knime;
  private final Process process;
  private Chromium chromium;
  private URI address;
  private SidePanel panel;

  /** For {@code EnabledIf}. Says what is missing. */
  static boolean canStart() throws IOException {
    if (!Installation.isPresent()) {
      return false;
    }
    Installation installation = Installation.require();
    String missing = "";
    if (!installation.hasDialogPages() || !installation.canAnswerDialogs()) {
      missing = "the KNIME at " + installation.home() + " has no front end for dialogs.";
    } else if (Chromium.find().isEmpty()) {
      missing = "no Chromium. Install it, or set " + Chromium.SETTING + " to its path.";
    }
    if (!missing.isEmpty()) {
      System.out.println("Skipped the click test: " + missing);
    }
    return missing.isEmpty();
  }

  /** Starts KNIME, and does not wait for it. */
  Editor(Knime knime) throws IOException {
    this.knime = knime;
    work = knime.work.resolve(NAME);
    Path host = work.resolve("host");
    FileTrees.copy(Path.of("src/test/resources/host"), host);
    String look = System.getProperty("look", "");
    Files.writeString(
        host.resolve("look.css"), look.isEmpty() ? "" : Files.readString(Path.of(look)));
    knime.job("serve", NAME, "server").put("host", host.toString());
    process = knime.beginJobs(NAME);
  }

  /** Starts the browser, and waits for KNIME. */
  void connect() throws IOException, InterruptedException {
    chromium = new Chromium();
    panel = new SidePanel(chromium);
    Path file = work.resolve("server/address");
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Files.exists(file)) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
        throw new AssertionError("KNIME did not start:\n" + Files.readString(knime.log(NAME)));
      }
    }
    address = URI.create(Files.readString(file));
    panel.load(address.resolve("host/index.html"));
  }

  /** Has the driver's Workbench do something. */
  JsonNode ask(String action, Map<String, Object> request)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(address.resolve("workbench/" + action))
                .timeout(PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofString(Knime.JSON.writeValueAsString(request)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).withFailMessage(response::body).isEqualTo(200);
    JsonNode answer = Knime.JSON.readTree(response.body());
    assertThat(answer.path("problems")).as("errors in loading").isEmpty();
    return answer;
  }

  SidePanel panel() {
    return panel;
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      if (chromium != null) {
        chromium.close();
      }
    } finally {
      process.getOutputStream().close();
      Processes.finish(process, knime.log(NAME));
    }
  }
}
