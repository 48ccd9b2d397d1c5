package org.edgeboost.submit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Vocabulary;

/**
 * Runs inside Maven, and submits the job with the options that Maven was given. Maven's own way to
 * fork would bury the job's one line of error under a page of its own.
 */
public final class JobLauncher {
  /** The job's options besides the procedures' keys. */
  private static final List<String> OPTIONS =
      List.of(
          "edges",
          "out",
          "outFolder",
          "format",
          "columns",
          "separator",
          "header",
          "charset",
          "links");

  /** The job refuses these, so that they are not passed over in silence. */
  private static final List<String> OF_THE_DEMO =
      List.of("config", "browser", "decimal", "bipartite", "entry");

  private static final String MASTER = "master";

  private JobLauncher() {}

  /** Ends Maven with the job's status where that is a failure. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> known =
        Stream.concat(OPTIONS.stream(), Keys.all().stream().map(Key::name)).toList();
    List<String> arguments = new ArrayList<>();
    Map<String, String> settings = new TreeMap<>();
    for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      if (name.startsWith("spark.")) {
        settings.put(name, System.getProperty(name));
      } else if (!name.contains(".") && !name.equals(MASTER) && isMeantForTheJob(name, known)) {
        arguments.add(name + "=" + System.getProperty(name));
      }
    }
    String master = System.getProperty(MASTER, settings.getOrDefault("spark.master", "local[*]"));
    Process job = SparkSubmit.of(master, settings, arguments).inheritIO().start();
    // The prompt returns only once the job has removed what it staged.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(job)));
    if (job.waitFor() != 0) {
      System.exit(job.exitValue());
    }
  }

  /** That includes a near miss, for which the job offers the right name. */
  private static boolean isMeantForTheJob(String name, List<String> known) {
    return OF_THE_DEMO.contains(name)
        || known.contains(name)
        || Vocabulary.KEYS.meant(name, known).isPresent();
  }

  private static void stop(Process job) {
    job.destroy();
    job.onExit().join();
  }
}
