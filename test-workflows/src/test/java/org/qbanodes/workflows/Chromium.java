package org.qbanodes.workflows;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The installed Chromium, headless, with no host but this machine. */
final class Chromium implements AutoCloseable {
  static final String SETTING = "QBA_TEST_BROWSER";

  private static final List<String> FLAGS =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));

  /** The program that the setting names, or else one on the path. */
  static Optional<Path> find() {
    Stream<Path> onPath =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)));
    String chosen = System.getenv(SETTING);
    return (chosen == null ? onPath : Stream.of(Path.of(chosen)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Page start(int width, int height) {
    return playwright
        .chromium()
        .launch(
            new BrowserType.LaunchOptions()
                .setExecutablePath(find().orElseThrow())
                .setArgs(FLAGS)
                // As root it does not start with its sandbox.
                .setChromiumSandbox(!System.getProperty("user.name").equals("root")))
        .newPage(new Browser.NewPageOptions().setViewportSize(width, height));
  }

  @Override
  public void close() {
    playwright.close();
  }
}
