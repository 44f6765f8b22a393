package org.qbanodes.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One tab of headless Chromium, driven by the DevTools protocol over a pipe. */
final class Browser implements AutoCloseable {
  static final String SETTING = "QBA_TEST_BROWSER";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Chromium reads commands from descriptor 3, and answers on 4. */
  private static final String WITH_PIPE = "exec \"$@\" 3<&0 4>&1 </dev/null >&2";

  private final Path folder;
  private final Process process;
  private final List<JsonNode> events = new ArrayList<>();
  private String session;
  private int calls;

  /** The program that the setting names, or else one on the path. */
  static Optional<Path> find() {
    String chosen = System.getenv(SETTING);
    if (chosen != null) {
      return Optional.of(Path.of(chosen));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            place ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Starts the program, with its profile and its downloads in a folder. */
  Browser(Path program, Path folder) throws IOException {
    this.folder = folder;
    List<String> command = new ArrayList<>(List.of("sh", "-c", WITH_PIPE, "sh", program + ""));
    command.addAll(
        List.of(
            "--headless",
            "--remote-debugging-pipe",
            "--user-data-dir=" + folder.resolve("profile"),
            "--no-first-run",
            "--disable-gpu",
            "--disable-extensions",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--window-size=800,1000"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(folder.resolve("log").toFile()).start();
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString(), "eventsEnabled", true));
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path file) throws IOException {
    events.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    await(event -> is(event, "Page.loadEventFired"));
  }

  /** Sets the size of the window's content, its scroll bars included. */
  void resize(int width, int height) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** The value of a script, or of its promise. */
  JsonNode evaluate(String script) throws IOException {
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression", script,
                "returnByValue", true,
                "awaitPromise", true,
                "userGesture", true));
    if (answer.has("exceptionDetails")) {
      throw new IOException("The script failed: " + answer);
    }
    return answer.at("/result/value");
  }

  /** Clicks the first element that fits a selector, and waits for the file that it saves. */
  Path download(String selector) throws IOException {
    events.removeIf(event -> is(event, "Browser.downloadWillBegin"));
    evaluate("document.querySelector('" + selector + "').click()");
    JsonNode start = await(event -> is(event, "Browser.downloadWillBegin"));
    await(
        event ->
            is(event, "Browser.downloadProgress")
                && event.at("/params/guid").equals(start.at("/params/guid"))
                && event.at("/params/state").asText().equals("completed"));
    return folder.resolve(start.at("/params/suggestedFilename").asText());
  }

  /** What the page has thrown or logged since it was opened. */
  List<String> complaints() {
    return events.stream()
        .filter(
            event ->
                Stream.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
                    .anyMatch(method -> is(event, method)))
        .map(JsonNode::toString)
        .toList();
  }

  /** Every address asked for since the page was opened, its own included, but no inline data. */
  List<String> requests() {
    return events.stream()
        .filter(event -> is(event, "Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asText())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  /** What is seen without scrolling. */
  byte[] glimpse() throws IOException {
    return call("Page.captureScreenshot", Map.of()).get("data").binaryValue();
  }

  byte[] screenshot() throws IOException {
    JsonNode size = call("Page.getLayoutMetrics", Map.of()).get("cssContentSize");
    Map<String, Object> clip =
        Map.of(
            "x", 0, "y", 0, "width", size.get("width"), "height", size.get("height"), "scale", 1);
    return call("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true))
        .get("data")
        .binaryValue();
  }

  /** The page as printed on A4. */
  byte[] pdf() throws IOException {
    return call("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
        .get("data")
        .binaryValue();
  }

  JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    ObjectNode request = JSON.createObjectNode().put("id", ++calls).put("method", method);
    request.set("params", JSON.valueToTree(parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    process.getOutputStream().write((request + "\0").getBytes(UTF_8));
    process.getOutputStream().flush();
    JsonNode message = read();
    while (message.path("id").asInt() != calls) {
      message = read();
    }
    if (message.has("error")) {
      throw new IOException(method + " failed: " + message);
    }
    return message.get("result");
  }

  private static boolean is(JsonNode event, String method) {
    return event.get("method").asText().equals(method);
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws IOException {
    while (events.stream().noneMatch(wanted)) {
      read();
    }
    return events.stream().filter(wanted).findFirst().orElseThrow();
  }

  private JsonNode read() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next; (next = process.getInputStream().read()) != 0; ) {
      if (next < 0) {
        throw new IOException("The browser ended: " + Files.readString(folder.resolve("log")));
      }
      bytes.write(next);
    }
    JsonNode message = JSON.readTree(bytes.toByteArray());
    if (message.has("method")) {
      events.add(message);
    }
    return message;
  }

  /** Chromium ends when its pipe is closed. Its helpers may still be writing to the profile. */
  @Override
  public void close() throws IOException, InterruptedException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
