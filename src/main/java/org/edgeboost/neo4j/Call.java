package org.edgeboost.neo4j;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.neo4j.Footprint.Size;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** One call of a procedure, from its arguments to the library's result. */
final class Call {
  static final String READING = "reading";
  static final String WRITING = "writing";

  final Host host;
  final Configuration given;
  final MemoryAccount memory;
  final Job job;
  private final Settings settings;
  private @Nullable Input input;

  /** The result of the library, and what a summary says of how it came about. */
  record Computed(
      Graph graph, Result result, Communities communities, long readAt, long computedAt) {}

  private Call(Host host, Configuration given) {
    this.host = host;
    this.given = given;
    settings = Method.settings(given);
    memory = new MemoryAccount(host, given);
    job = new Job(host, given, memory);
  }

  /** Runs the body of a procedure. Its memory is charged until Neo4j closes the rows. */
  static <T> Stream<T> run(
      Host host,
      Operation operation,
      @Nullable Object graph,
      @Nullable Map<String, Object> keys,
      Function<Call, Stream<T>> body) {
    Call call = new Call(host, Configuration.parse(operation, false, graph, keys));
    boolean succeeded = false;
    try {
      call.job.start();
      Stream<T> rows = body.apply(call).onClose(call.memory::close);
      call.memory.endReservation();
      call.memory.handOverSpare();
      succeeded = true;
      return rows;
    } catch (IllegalArgumentException refusal) {
      throw logged(host, refusal);
    } catch (CancellationException interruption) {
      // Where a shutdown lies behind it, that is the error.
      call.job.checkCancelled();
      throw interruption;
    } finally {
      try {
        call.job.finish(succeeded);
      } finally {
        if (!succeeded) {
          call.memory.close();
        }
      }
    }
  }

  /**
   * Logs the failure of a plug-in or of GDS that lies behind a refusal, which the user never sees.
   */
  private static RuntimeException logged(Host host, IllegalArgumentException refusal) {
    List<Throwable> failures =
        Stream.concat(Stream.ofNullable(refusal.getCause()), Stream.of(refusal.getSuppressed()))
            .toList();
    for (Throwable failure : failures) {
      // Ours, which has only passed through a plug-in.
      if (failure instanceof StatusFailure passing) {
        return passing;
      }
    }
    failures.forEach(failure -> host.log.warn(refusal.getMessage(), failure));
    // Neo4j shows only the root cause, which does not say whose it is.
    return failures.isEmpty() ? refusal : new IllegalArgumentException(refusal.getMessage());
  }

  /** Counts the graph, unless its size is given, and tells what a run on it would need. */
  static Stream<EstimateRow> estimate(
      Host host, Operation operation, @Nullable Object graph, @Nullable Map<String, Object> keys) {
    Configuration given = Configuration.parse(operation, true, graph, keys);
    Call call = new Call(host, given);
    try {
      Size size =
          given.has(Keys.NODE_COUNT)
              ? Size.ofCounts(
                  given,
                  given.get(Keys.NODE_COUNT),
                  given.get(Keys.NODE_COUNT),
                  given.get(Keys.RELATIONSHIP_COUNT),
                  given.has(Keys.WEIGHT_PROPERTY))
              : call.count();
      Footprint footprint = new Footprint(given, call.settings, size);
      if (operation.writesToDatabase()) {
        footprint = new WritePlan(call).estimate(footprint);
      }
      return Stream.of(EstimateRow.of(operation.procedure(), size, footprint));
    } catch (IllegalArgumentException refusal) {
      throw logged(host, refusal);
    } finally {
      call.memory.close();
    }
  }

  Input input() {
    if (input == null) {
      input =
          given.projection().isPresent()
              ? ProjectedInput.open(host.projections(), given, job)
              : new DatabaseInput(host.transaction, given, job);
    }
    return input;
  }

  /** Reads the graph, secures the memory for all that follows, and runs EdgeBoost. */
  Computed compute() {
    return compute(memory::require);
  }

  /** The same, with a way of its own to secure the memory. */
  Computed compute(Consumer<Footprint> reservation) {
    job.progress(READING, 0);
    long[] seeds = given.has(Keys.SEED_PROPERTY) ? input().seeds() : new long[0];
    Graph graph = input().read();
    for (String type : input().skippedTypes()) {
      job.note(
          "skips the relationships %s as EdgeBoost's own. Name the type in %s to read them"
              .formatted(Wording.show(type), Keys.RELATIONSHIP_TYPES));
    }
    memory.graphIsRead();
    Size size = Size.of(given, graph, input().storedNodeCount(), job);
    Footprint footprint = new Footprint(given, settings, size);
    if (!given.get(Keys.SUDO)) {
      reserve(reservation, footprint, graph);
    }
    long readAt = job.elapsedMillis();
    Result result = EdgeBoost.run(graph, settings, job);
    long computedAt = job.elapsedMillis();
    return new Computed(graph, result, identify(result.communities(), seeds), readAt, computedAt);
  }

  private void reserve(Consumer<Footprint> reservation, Footprint footprint, Graph graph) {
    try {
      reservation.accept(footprint);
    } catch (IllegalStateException | StatusFailure shortage) {
      // More memory would not help a detector that cannot serve the graph. It is asked only here,
      // since a run asks it too, and it may count on being asked once.
      settings.detector().prepare(graph, settings.tuning());
      throw shortage;
    }
  }

  private Size count() {
    return Size.ofCounts(
        given,
        input().nodeIds().length,
        input().storedNodeCount(),
        input().relationshipCount(),
        input().isWeighted());
  }

  private Communities identify(Partition partition, long[] seeds) {
    long scratch = (SeededIds.BYTES_EACH - 16L) * seeds.length;
    job.allocate(8L * partition.communityCount() + scratch);
    long[] ids = SeededIds.of(partition, seeds, StaleIds.read(this, partition), job);
    job.release(scratch);
    return new Communities(partition, ids, given.get(Keys.MIN_COMMUNITY_SIZE));
  }

  /** The co-community pairs that the configuration asks for. */
  ScoredPairs topPairs(Result result) {
    int topK = topK();
    return topK == 0
        ? new ScoredPairs(new int[0], new int[0], new double[0])
        : result.topPairs(topK, given.get(Keys.WEIGHT_CUTOFF));
  }

  int topK() {
    return given.topK(input().nodeIds().length);
  }

  Summary summarize(Computed computed) {
    Map<Key<?>, Object> resolved = Method.inForce(settings, computed.result().tuning());
    resolved.put(Keys.JOB_ID, job.id());
    // Computed on demand, and so before the time is taken.
    computed.result().structured();
    return new Summary(
        computed.graph(),
        computed.result(),
        new Summary.Millis(
            computed.readAt(),
            computed.computedAt() - computed.readAt(),
            job.elapsedMillis() - computed.computedAt()),
        given.inForce(resolved));
  }

  /** The numbers of rows that are made one by one, as Neo4j asks for them. */
  IntStream rows(int count) {
    return IntStream.range(0, count).peek(row -> job.checkCancelled());
  }

  long nodeId(int node) {
    return input().nodeIds()[node];
  }

  /** Null where the node is gone. */
  @Nullable Node node(int node) {
    return input().node(host.transaction, nodeId(node));
  }
}
