package org.edgeboost.bench.speed;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.edgeboost.bench.SectionArguments;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark's command line. */
@Command(name = "speed")
final class Options extends SectionArguments {
  @Option(names = "--shrink", paramLabel = "N", converter = Count.class)
  private int shrink = 1;

  @Option(names = "--rounds", paramLabel = "N", converter = Count.class)
  private @Nullable Integer rounds;

  @Option(names = "--graph", paramLabel = "NAME")
  private @Nullable String graph;

  @Option(names = "--earlier", paramLabel = "JAR")
  private @Nullable Path earlier;

  /** An earlier build of the plugin, to compare with. */
  Optional<Path> earlier() {
    return Optional.ofNullable(earlier);
  }

  /** How many times smaller the graphs of a trial are. */
  int shrink() {
    return shrink;
  }

  /** How often each measurement is made, in place of each section's own number. */
  OptionalInt rounds() {
    return rounds == null ? OptionalInt.empty() : OptionalInt.of(rounds);
  }

  /** The only graph on which to compare with GDS. */
  Optional<String> graph() {
    return Optional.ofNullable(graph);
  }

  /** A trial is started quickly. A measurement does not wait for the system to hand out heap. */
  String[] jvmOptions(String heap) {
    return shrink > 1
        ? new String[] {"-XX:TieredStopAtLevel=1"}
        : new String[] {"-Xms" + heap, "-XX:+AlwaysPreTouch"};
  }
}
