package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.edgeboost.build.Checkout;
import org.edgeboost.build.Maven;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.server.Embedded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Starts {@code mvn -q -Pdemo -Dbrowser}, and clicks through the tour in the real Neo4j Browser.
 * Its screenshot of the village, target/browser.png, is the README's picture.
 */
class BrowserIT {
  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/tour/");
  private static final String UNCERTAIN = "9px";
  private static final String OTHER_IDS = "-Dconfig={firstCommunityId:100}";

  /** Whether Browser has fitted the drawing to its frame, which it does when the layout rests. */
  private static final String SETTLED =
      "layer => layer.parentNode.hasAttribute('transform') && new Promise(requestAnimationFrame)";

  /** Whether each name lies within the drawing, with nothing on top, and overprints no other. */
  private static final String ALL_LEGIBLE =
      """
      names => names.length > 0 && names.every(name => {
        const box = name.getBoundingClientRect(), y = box.y + box.height / 2;
        const seen = x => document.elementFromPoint(x, y)?.closest('svg') === name.ownerSVGElement;
        return seen(box.x + box.width / 2) && names.every(other => {
          const its = other.getBoundingClientRect();
          return other === name || its.left + 2 >= box.right || its.right - 2 <= box.left
            || Math.abs(its.y - box.y) >= 10;
        });
      })
      """;

  /** Whether the background is dark, and the rings or fills have WCAG's contrast for graphics. */
  private static final String STAND_OUT =
      """
      (circles, paint) => {
        const light = colour => colour.match(/[0-9.]+/g).slice(0, 3).reduce((sum, value, i) =>
          sum + [0.2126, 0.7152, 0.0722][i] * ((value / 255 + 0.055) / 1.055) ** 2.4, 0.05);
        let behind = circles[0];
        while (getComputedStyle(behind).backgroundColor === 'rgba(0, 0, 0, 0)') {
          behind = behind.parentElement;
        }
        const ground = light(getComputedStyle(behind).backgroundColor);
        return ground < 0.2
          && circles.every(circle => light(getComputedStyle(circle)[paint]) >= 3 * ground);
      }
      """;

  @TempDir Path temporary;
  private Page page;

  @Test
  void namesAPortThatIsTakenAfterTheCheck() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(() -> new Browser(0, taken.getLocalPort()).start(Embedded.builder()))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("Port " + taken.getLocalPort(), "-DboltPort");
    }
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void oneBrowserTakesTheTourOfTwoDemos() throws Exception {
    try (Chromium chromium = Chromium.start(Chromium.find())) {
      page = chromium.page();
      try {
        URI address = tourTheClub();
        // At the same address, the next demo meets all that Browser has stored.
        try (Maven demo = start(address.getPort(), "-Dedges=cypher/village.csv", OTHER_IDS)) {
          page.navigate(awaitAddress(demo).toString());
          lookAtTheVillage();
          callWithoutKeys();
          lookAtFullNames();
        }
      } catch (RuntimeException | AssertionError e) {
        screenshot("browser-failure");
        throw e;
      }
    }
  }

  private Maven start(int httpPort, String... options) {
    String[] always = {
      "-Pdemo",
      "-Dbrowser",
      "-DhttpPort=" + httpPort,
      "-DboltPort=0",
      "-Djava.io.tmpdir=" + temporary
    };
    return Maven.start(Checkout.folder(), ArrayUtils.addAll(always, options));
  }

  private URI tourTheClub() throws InterruptedException {
    try (Maven demo = start(0)) {
      URI address = awaitAddress(demo);
      page.navigate(address.toString());
      assertClubInColour(top());
      comeBack(address);
      takeTheTour();
      List<ProcessHandle> started = demo.process().descendants().toList();

      // Java sends no SIGINT, but its JVMs answer SIGTERM as they do Ctrl-C.
      demo.process().destroy();
      demo.process().waitFor();

      assertThat(started).isNotEmpty().noneMatch(ProcessHandle::isAlive);
      assertThatThrownBy(() -> new Socket(address.getHost(), address.getPort()).close())
          .isInstanceOf(ConnectException.class);
      assertThat(temporary).isEmptyDirectory();
      assertThat(demo.output()).endsWith("Stopping Neo4j..." + System.lineSeparator());
      return address;
    }
  }

  /** Reloads, and then goes on in a second tab. */
  private void comeBack(URI address) {
    // Browser saves its own samples beside the steps, and the tour's page then reads both.
    page.waitForFunction("JSON.parse(localStorage['neo4j.documents']).some(one => !one.id)");
    page.reload();
    assertClubInColour(top());

    Page first = page;
    page = first.context().newPage();
    page.navigate(address.toString());
    assertClubInColour(top());
    first.close();
  }

  /** Such a call reads all nodes and writes to them, which must leave the steps' settings alone. */
  private void callWithoutKeys() {
    assertThat(table(run("// Bare", "CALL edgeboost.run() YIELD nodeCount")))
        .containsExactly(List.of("108"));

    page.reload();
    drawn(top(), "fill");
    openFavorites();
    assertThat(table(step(1))).singleElement(LIST).startsWith("108", "250", "6");
    assertThat(table(step(5))).hasSize(5).allMatch(row -> row.get(1).matches("10[0-5]"));
  }

  private void openFavorites() {
    page.getByTestId("navigationFavorites").click();
    Locator steps =
        page.getByTestId("savedScriptListItem")
            .filter(new Locator.FilterOptions().setHasText(Pattern.compile("Step \\d")));
    steps.first().waitFor();
    assertThat(steps.count()).isEqualTo(Tour.steps().size() - 1);
  }

  private void lookAtTheVillage() {
    Map<String, String> colours = drawn(top(), "fill");
    openFavorites();
    assertThat(table(step(1))).singleElement(LIST).startsWith("108", "250", "6");
    assertThat(drawn(step(2), "fill")).isEqualTo(colours);

    Locator frame = step("6b");
    assertThat(drawn(frame, "stroke-width").values()).contains("0px", UNCERTAIN);
    assertThat(frame.locator("g.relationship path[fill='#E0202A']").count()).isEqualTo(10);
    assertThat(names(frame)).hasSizeGreaterThan(80).isSubsetOf(colours.keySet());
    page.mouse().move(0, 0);
    screenshot("browser");
    assertSeenInTheDark(frame.locator("circle.b-outline[stroke-width='9px']"), "stroke");

    Locator map = step(8);
    assertThat(names(map)).hasSize(6).allMatch(name -> name.startsWith("around "));
    screenshot("browser-map");
    assertSeenInTheDark(map.locator("circle.b-outline"), "fill");
    assertThat(table(step(7)).get(0).get(0)).contains("No member has a faction");
  }

  private void lookAtFullNames() {
    String surname = " Konstantinopoulos";
    run("// Full names", "MATCH (m:Member) SET m.id = m.id + '" + surname + "' RETURN count(*)");

    assertThat(names(step(2))).hasSizeBetween(6, 18).allMatch(name -> name.endsWith(surname));
  }

  /** The names on a drawing, once it has settled and all of them can be read. */
  private List<String> names(Locator frame) {
    Locator names = frame.locator(".names text");
    frame.locator("g.layer.nodes").waitFor();
    page.waitForFunction(SETTLED, frame.locator("g.layer.nodes").elementHandle());
    assertThat(names.evaluateAll(ALL_LEGIBLE)).isEqualTo(true);
    return names.allTextContents();
  }

  private void assertSeenInTheDark(Locator circles, String paint) {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    page.waitForCondition(() -> Boolean.TRUE.equals(circles.evaluateAll(STAND_OUT, paint)));
    screenshot("browser-dark-" + paint);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
  }

  private void takeTheTour() {
    openFavorites();

    assertThat(table(step(1))).singleElement(LIST).startsWith("34", "78");
    int cores = edges(step(4));
    assertClubInColour(step(2));
    screenshot("browser-club");

    assertThat(cores).isStrictlyBetween(edges(at("1.0")), edges(at("0.2")));
    assertThat(table(step(3))).hasSizeGreaterThan(2);
    assertThat(table(step(5))).hasSize(5);
    assertThat(table(step("5b"))).map(row -> row.get(2)).containsExactly("true", "false");
    assertThat(table(step(6))).hasSize(5);
    assertThat(edges(step("6b"))).isEqualTo(78 + 10);
    assertThat(table(step(7)))
        .extracting(row -> row.get(0))
        .containsExactly("\"edgeboost\"", "\"gds.louvain\"");

    assertThat(drawn(step(8), "fill").values()).contains("#7DB3F0", "#F9A980");

    assertThat(table(step(9))).containsExactly(List.of("34"));
    assertThat(table(step(4)).get(0).get(0)).contains("Run step 1");
  }

  private void assertClubInColour(Locator frame) {
    Map<String, String> colours = drawn(frame, "fill");
    assertThat(colours).hasSize(34);
    assertThat(edges(frame)).isEqualTo(78);
    // The instructor and the officer, around whom the club split, and a close friend of each.
    assertThat(colours.get("1")).isEqualTo(colours.get("2")).isNotEqualTo(colours.get("34"));
    assertThat(colours.get("34")).isEqualTo(colours.get("33")).isEqualTo("#7DB3F0");
    // Member 10 has one friend on each side.
    assertThat(drawn(frame, "stroke-width"))
        .containsEntry("10", UNCERTAIN)
        .doesNotContainEntry("1", UNCERTAIN)
        .doesNotContainEntry("34", UNCERTAIN);
  }

  /** Runs a favorite, and returns its frame. */
  private Locator step(Object number) {
    String title = "Step " + number + ".";
    Locator favorite =
        page.getByTestId("savedScriptListItem")
            .filter(new Locator.FilterOptions().setHasText(title));
    favorite.hover();
    favorite.getByTestId("savedScriptsButton-Run").click();
    return awaitTop(title);
  }

  /** Step 4 at another threshold. */
  private Locator at(String threshold) {
    String script = Tour.text("4-co-community.cypher").replace("WITH 0.9", "WITH " + threshold);
    return run("// At " + threshold, script);
  }

  private Locator run(String title, String script) {
    page.getByTestId("activeEditor").locator("textarea").focus();
    page.keyboard().insertText(title + "\n" + script);
    page.getByTestId("editor-Run").click();
    return awaitTop(title);
  }

  private Locator awaitTop(String title) {
    top()
        .getByTestId("frameCommand")
        .filter(new Locator.FilterOptions().setHasText(title))
        .waitFor();
    top().getByTestId("frame-loaded-contents").waitFor();
    return top();
  }

  private Locator top() {
    return page.getByTestId("frame").first();
  }

  /** An attribute of each circle, by the member's name or the community's id. */
  private static Map<String, String> drawn(Locator frame, String attribute) {
    frame.locator("g.node").first().waitFor();
    List<?> nodes =
        (List<?>)
            frame
                .locator("g.node")
                .evaluateAll(
                    """
                    (nodes, name) => nodes.map(node => [
                      node.__data__.propertyMap.id ?? node.__data__.propertyMap.communityId,
                      node.querySelector('circle.b-outline').getAttribute(name)])
                    """,
                    attribute);
    return nodes.stream()
        .map(node -> (List<?>) node)
        .collect(Collectors.toMap(node -> (String) node.get(0), node -> (String) node.get(1)));
  }

  private static int edges(Locator frame) {
    frame.locator("g.node").first().waitFor();
    return frame.locator("g.relationship").count();
  }

  /** The cells, without the row numbers. */
  private static List<List<String>> table(Locator frame) {
    Locator rows = frame.locator("tbody tr");
    rows.first().waitFor();
    return rows.all().stream()
        .map(row -> row.locator("td").allInnerTexts().stream().skip(1).map(String::strip).toList())
        .toList();
  }

  private void screenshot(String name) {
    page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", name + ".png")));
  }

  private static URI awaitAddress(Maven demo) throws InterruptedException {
    while (!demo.process().waitFor(200, TimeUnit.MILLISECONDS)) {
      Matcher address = ADDRESS.matcher(demo.output());
      if (address.find()) {
        return URI.create(address.group());
      }
    }
    throw new AssertionError("The demo ended:\n" + demo.output());
  }
}
