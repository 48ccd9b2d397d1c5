package org.edgeboost.neo4j;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Result;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.StaleIds;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.internal.request.Warnings;
import org.edgeboost.neo4j.gds.Mutation;
import org.edgeboost.neo4j.gds.Projection;
import org.edgeboost.neo4j.internal.memory.CallEstimate;
import org.edgeboost.neo4j.internal.memory.CallSize;
import org.edgeboost.neo4j.internal.memory.MemoryAccount;
import org.edgeboost.neo4j.internal.memory.WriteBudget;
import org.edgeboost.neo4j.internal.read.DatabaseSource;
import org.edgeboost.neo4j.internal.read.EarlierResultReader;
import org.edgeboost.neo4j.internal.read.FeatureReader;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.LinkNodes;
import org.edgeboost.neo4j.internal.read.ResultNodes;
import org.edgeboost.neo4j.internal.store.StaleIdReader;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.edgeboost.neo4j.internal.write.WritePlan;
import org.edgeboost.neo4j.internal.write.WritePreconditions;
import org.jspecify.annotations.Nullable;

/**
 * One call of a procedure, as a straight line: configure, read, compute and deliver. Each step is
 * handed what it needs, and returns a value.
 */
final class ProcedureCall {
  private final Host host;
  private final Configuration given;
  private final MemoryAccount memory;
  private final RunningCall running;

  private record Input(
      ResultNodes nodes, Graph graph, KnowledgeCollector known, EarlierResult earlier) {}

  /** All that storing needs. The graph and the ensemble are garbage once it is made. */
  private record Storable<S extends Summary>(WritePlan plan, S summary) {}

  private ProcedureCall(Host host, Configuration given) {
    this.host = host;
    this.given = given;
    Monitor cancellation = host.cancellation(given.procedure());
    memory =
        new MemoryAccount(
            host.database, host.transaction, host.memory.newTracker(), given, cancellation);
    running = new RunningCall(host, given, memory);
  }

  static ProcedureCall configure(
      Host host, ProcedureKind kind, @Nullable Object graph, @Nullable Map<String, Object> keys) {
    return new ProcedureCall(host, new Configuration(kind, false, graph, keys));
  }

  <T> Stream<T> stream(Function<StreamMode, Stream<T>> rows) {
    return supervised(
        () -> {
          ResultNodes nodes = resultNodes(startReading(this::open));
          Outcome outcome = compute(read(nodes), memory::require);
          Warnings.of(outcome.result(), given, false).forEach(running::warn);
          return rows.apply(new StreamMode(outcome, given, nodes, host.transaction, running));
        });
  }

  Stream<ExplainRow> explain() {
    return supervised(() -> new ExplainMode(host, given, running, this::open).rows());
  }

  Stream<StreamMode.Link> links() {
    return supervised(
        () -> {
          ResultNodes nodes = resultNodes(startReading(this::open));
          LinkNodes ends = linkNodes(nodes);
          Outcome outcome = compute(read(nodes), memory::require);
          Warnings.of(outcome.result(), given, false).forEach(running::warn);
          return new LinkRows(outcome, given, ends, host.transaction, running).stream();
        });
  }

  Stream<LinkSummary> linkStats() {
    return supervised(() -> Stream.of(linkMode().stats()));
  }

  Stream<LinkSummary.OfWrite> writeLinks() {
    return supervised(
        () -> {
          WritePreconditions.require(host.transaction, host.security.mode(), given);
          LinkMode mode = linkMode();
          return Stream.of(mode.write(budget(mode.nodes())));
        });
  }

  private LinkMode linkMode() {
    LinkNodes ends = linkNodes(resultNodes(startReading(this::open)));
    return new LinkMode(host, given, ends, known -> read(ends.graph(), known), memory, running);
  }

  private LinkNodes linkNodes(ResultNodes nodes) {
    return LinkNodes.read(host.transaction, given, nodes, running);
  }

  Stream<Summary> stats() {
    return supervised(
        () -> {
          ResultNodes nodes = resultNodes(startReading(this::open));
          return Stream.of(new Summary(compute(read(nodes), memory::require), given, running));
        });
  }

  Stream<Summary.OfWrite> write() {
    return supervised(
        () -> {
          WritePreconditions.require(host.transaction, host.security.mode(), given);
          ResultNodes nodes = resultNodes(startReading(this::open));
          WriteBudget budget = budget(nodes.nodeIds());
          budget.requireFreeBatches();
          Storable<Summary.OfWrite> result =
              storable(
                  compute(read(nodes), budget::reserve),
                  outcome -> new Summary.OfWrite(outcome, given, running));
          memory.holdOnly(result.plan);
          WriteMode mode = new WriteMode(host.database, host.transaction, given, budget, running);
          return Stream.of(mode.deliver(result.plan, nodes, result.summary));
        });
  }

  Stream<Summary.OfMutate> mutate() {
    return supervised(
        () -> {
          Projection source = startReading(() -> host.gds().open(host.transaction, given, running));
          ResultNodes nodes = resultNodes(source);
          Mutation mutation = source.prepareMutation(nodes.nodeIds());
          Storable<Summary.OfMutate> result =
              storable(
                  compute(read(nodes), memory::require),
                  outcome -> new Summary.OfMutate(outcome, given, running));
          memory.holdOnly(result.plan);
          return Stream.of(
              MutateMode.deliver(result.plan, mutation, result.summary, given, running));
        });
  }

  /** Counts the graph, unless its size is given, and tells what a run on it would need. */
  static Stream<EstimateRow> estimate(
      Host host, ProcedureKind kind, @Nullable Object graph, @Nullable Map<String, Object> keys) {
    ProcedureCall call = new ProcedureCall(host, new Configuration(kind, true, graph, keys));
    try (call.memory) {
      return Stream.of(call.estimate());
    } catch (IllegalArgumentException refusal) {
      throw call.logged(refusal);
    }
  }

  private EstimateRow estimate() {
    if (given.kind() == ProcedureKind.EXPLAIN) {
      return new ExplainMode(host, given, running, this::open).estimate();
    }
    ResultNodes nodes = given.has(Keys.NODE_COUNT) ? null : resultNodes(open());
    CallSize size = nodes == null ? CallSize.given(given) : CallSize.counted(given, nodes, running);
    WriteBudget budget = budget(nodes == null ? new long[0] : nodes.nodeIds());
    if (given.kind().onlyLinks()) {
      LinkNodes ends = nodes == null ? null : linkNodes(nodes);
      size = size.ofLinks(given, ends == null ? size.nodes() : ends.sources().size());
      budget = ends == null ? budget : budget(ends);
    }
    CallEstimate estimate = new CallEstimate(given, size);
    if (given.kind().writesToDatabase()) {
      estimate = budget.estimate(estimate);
    }
    return EstimateRow.of(given.kind().procedure(), size, estimate);
  }

  /** Opening a source is part of reading, since it collects the nodes. */
  private <S extends GraphSource> S startReading(Supplier<S> opening) {
    running.progress("reading", 0);
    return opening.get();
  }

  private GraphSource open() {
    return given.projection().isPresent()
        ? host.gds().open(host.transaction, given, running)
        : new DatabaseSource(host.transaction, given, running);
  }

  private ResultNodes resultNodes(GraphSource source) {
    return new ResultNodes(given, source, running);
  }

  private Input read(ResultNodes nodes) {
    GraphSource source = nodes.source();
    EarlierResult earlier = EarlierResultReader.read(host.transaction, given, nodes, running);
    KnowledgeCollector known = new KnowledgeCollector(given, source.nodeIds().length, running);
    return new Input(nodes, read(source, known), known, earlier);
  }

  private Graph read(GraphSource source, KnowledgeCollector known) {
    Graph graph = source.read(known);
    for (String type : source.skippedTypes()) {
      running.warn(
          "The relationships %s were skipped as EdgeBoost's own. To read them, name the type in %s."
              .formatted(Messages.show(type), Keys.RELATIONSHIP_TYPES));
    }
    memory.graphIsRead();
    return graph;
  }

  /** Secures the memory for all that follows, runs EdgeBoost, and gives the communities ids. */
  private Outcome compute(Input input, Consumer<CallEstimate> reservation) {
    Graph graph = input.graph;
    NodeFeatures features = FeatureReader.of(given, input.nodes.source(), running);
    NodeSubset subset = input.nodes.subset();
    long storedNodes = input.nodes.source().storedNodeCount();
    CallSize size =
        CallSize.of(given, graph, features, input.known.size(), subset, storedNodes, running);
    reserve(reservation, new CallEstimate(given, size), graph);
    GraphSource source = input.nodes.source();
    Knowledge knowledge =
        input.known.build(source::feature, subset, node -> Long.toString(source.nodeIds()[node]));
    long readAt = running.elapsedMillis();
    Constraints constraints = Constraints.of(subset, input.earlier.start(given, running));
    Result result =
        EdgeBoost.run(
            Problem.of(graph, constraints),
            features,
            knowledge,
            given.settings(),
            running,
            ThreadedRunner.FACTORY);
    long computedAt = running.elapsedMillis();
    StaleIds stale = StaleIdReader.read(host.transaction, given, input.nodes, result, running);
    Communities communities = new Communities(result, input.earlier, stale, given, running);
    return new Outcome(graph, result, communities, readAt, computedAt);
  }

  private void reserve(Consumer<CallEstimate> reservation, CallEstimate estimate, Graph graph) {
    try {
      if (!given.get(Keys.SUDO)) {
        reservation.accept(estimate);
      }
    } catch (IllegalStateException lastingShortage) {
      // More memory would not help a detector that cannot serve the graph. It is asked only here,
      // since a run asks it too, and it may count on being asked once. With features or a highest
      // degree, only the run knows the graph that the detector would get.
      if (!given.has(Keys.FEATURE_PROPERTIES) && given.settings().maxDegree().isEmpty()) {
        given.settings().detector().prepare(withoutIsolatedNodes(graph), given.settings().tuning());
      }
      throw lastingShortage;
    }
  }

  private Graph withoutIsolatedNodes(Graph graph) {
    return NodeSubset.of(graph.nodeCount(), node -> graph.degree(node) > 0).induce(graph, running);
  }

  private WriteBudget budget(long[] nodeIds) {
    return budget(nodeIds, NodeSubset.all(nodeIds.length));
  }

  private WriteBudget budget(LinkNodes ends) {
    return budget(ends.graph().nodeIds(), ends.sources());
  }

  private WriteBudget budget(long[] nodeIds, NodeSubset sources) {
    return new WriteBudget(
        host.database, host.transaction, given, nodeIds, sources, memory, running, running::warn);
  }

  private <S extends Summary> Storable<S> storable(Outcome outcome, Function<Outcome, S> summary) {
    WritePlan plan =
        new WritePlan(outcome.result(), outcome.communities(), outcome.topPairs(given), running);
    return new Storable<>(plan, summary.apply(outcome));
  }

  /** Lists the call while its steps run. Its memory is charged until Neo4j closes the rows. */
  private <T> Stream<T> supervised(Supplier<Stream<T>> steps) {
    boolean succeeded = false;
    try {
      running.start();
      Stream<T> rows = steps.get().onClose(memory::close);
      memory.endReservation();
      memory.handOverSpare();
      succeeded = true;
      return rows;
    } catch (IllegalArgumentException refusal) {
      throw logged(refusal);
    } catch (CancellationException interruption) {
      // Where a shutdown lies behind it, that is the error.
      running.checkCancelled();
      throw interruption;
    } finally {
      try {
        running.finish(succeeded);
      } finally {
        if (!succeeded) {
          memory.close();
        }
      }
    }
  }

  /** Logs the failure of a plug-in or of GDS behind a refusal, which the user never sees. */
  private RuntimeException logged(IllegalArgumentException refusal) {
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
}
