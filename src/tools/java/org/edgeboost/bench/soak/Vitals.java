package org.edgeboost.bench.soak;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.edgeboost.server.FullCollection;
import org.neo4j.procedure.Procedure;

/**
 * Procedures for a test server's plugins/, which look at its JVM from inside. They need {@link
 * FullCollection} beside them.
 */
public class Vitals {
  /** The threads that EdgeBoost started, and all threads. */
  public record Threads(long ours, long all) {}

  /** The heap that survives a collection. */
  public record Heap(long bytes) {}

  /** What the JVM was started with. */
  public record Options(List<String> options) {}

  /** For Neo4j. */
  public Vitals() {}

  @Procedure("soak.threads")
  public Stream<Threads> threads() {
    Set<Thread> all = Thread.getAllStackTraces().keySet();
    long ours = all.stream().filter(thread -> thread.getName().startsWith("edgeboost")).count();
    return Stream.of(new Threads(ours, all.size()));
  }

  @Procedure("soak.options")
  public Stream<Options> options() {
    return Stream.of(new Options(ManagementFactory.getRuntimeMXBean().getInputArguments()));
  }

  @Procedure("soak.heap")
  public Stream<Heap> heap() {
    return Stream.of(new Heap(FullCollection.liveBytes()));
  }
}
