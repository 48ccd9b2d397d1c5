package org.edgeboost.demo;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The machine's own Chromium, headless, and cut off from every host but 127.0.0.1. */
record Chromium(Playwright playwright, Page page) implements AutoCloseable {
  private static final List<String> ALONE =
      List.of(
          "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
          "--no-proxy-server",
          "--disable-quic",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  /** Skips the calling test where there is none. */
  static Path find() {
    if (System.getProperty("chromium") != null) {
      return Path.of(System.getProperty("chromium"));
    }
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(
            () -> {
              String message =
                  "Skipping the test of Neo4j Browser: no Chromium is on the PATH. Install one, or set -Dchromium=FILE.";
              System.err.println(message);
              return abort(message);
            });
  }

  static Chromium start(Path executable) {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Page page =
        playwright
            .chromium()
            .launch(new LaunchOptions().setExecutablePath(executable).setArgs(ALONE))
            .newContext(
                new NewContextOptions().setViewportSize(1280, 800).setDeviceScaleFactor(1.5))
            .newPage();
    page.context().route(url -> !url.startsWith("http://127.0.0.1:"), Route::abort);
    page.context().setDefaultTimeout(90_000);
    return new Chromium(playwright, page);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
