package org.edgeboost.demo;

import java.io.PrintStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** The demo from start to end. Results go to standard output, all else to standard error. */
final class Demo {
  private final Options options;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Progress progress = new Progress(err, Duration.ofSeconds(3));

  private Demo(Options options) {
    this.options = options;
  }

  /** Takes the options as name=value. */
  public static void main(String[] args) {
    Map<String, String> given = new HashMap<>();
    for (String arg : args) {
      given.put(arg.substring(0, arg.indexOf('=')), arg.substring(arg.indexOf('=') + 1));
    }
    try {
      new Demo(Options.of(given)).run();
      System.exit(0);
    } catch (Refusal | Neo4jException e) {
      fail(String.valueOf(e.getMessage()).replaceFirst("^Failed to invoke .*?Exception: ", ""));
    } catch (OutOfMemoryError e) {
      fail("The graph does not fit in the demo's memory, which is half of this machine's.");
    } catch (RuntimeException e) {
      fail("The demo failed:\n" + ExceptionUtils.getStackTrace(e));
    }
  }

  private static void fail(String message) {
    // After Ctrl-C, whatever was under way fails, and that is no news.
    if (!Shutdown.isUnderWay()) {
      System.err.println(message);
    }
    System.exit(1);
  }

  private void run() {
    if (options.out() != null) {
      ResultFile.requireWritable(options.out(), options.edges());
      ResultFile.requireWritable(options.out(), options.nodes());
    }
    Embedded.Builder setup = Embedded.builder().procedures(Plugin.classes());
    Browser browser = options.browser() ? Browser.on(options.httpPort(), options.boltPort()) : null;
    Input input = Input.of(options, err::println);
    err.println(
        browser == null ? "Starting Neo4j..." : "Starting Neo4j with Graph Data Science...");
    Embedded server = Shutdown.guard(() -> browser == null ? setup.start() : browser.start(setup));
    input.loadInto(server, progress);
    cluster(server, input);
    if (browser != null) {
      Tour.prepare(server, options.configuration(), input.weighted());
      out.printf("%nNeo4j Browser is at %s%nPress Ctrl-C to stop.%n", Browser.address(server));
      Shutdown.await();
    }
  }

  private void cluster(Embedded server, Input input) {
    Map<String, Object> configuration =
        options.configuration().ofRun(input.weighted(), options.browser());
    err.println("Running edgeboost.run...");
    Record summary =
        progress.follow(
            server, "CALL edgeboost.run($configuration)", Map.of("configuration", configuration));
    StoredResult stored = StoredResult.read(server, summary.get("configuration"));
    List<Assignment> result = stored.assignments();
    out.printf(
        "%n%s",
        Report.of(
            input.title(),
            summary.get("relationshipCount").asLong(),
            summary.get("modularity").asDouble(),
            result));
    out.print(Report.levels(stored.sizesByLevel()));
    if (!summary.get("fit").isNull()) {
      out.print(Report.fit(summary.get("fit").asDouble()));
    }
    if (stored.leftOut() > 0) {
      err.printf(
          "%nThe settings leave %s out of the result.%n", Text.count(stored.leftOut(), "node"));
    }
    summary.get("warnings").values().forEach(text -> err.print(Report.warning(text.asString())));
    if (options.out() != null) {
      ResultFile.write(options.out(), result);
      out.printf("%nSaved %s to %s%n", Text.count(result.size(), "node"), options.out());
    }
  }
}
