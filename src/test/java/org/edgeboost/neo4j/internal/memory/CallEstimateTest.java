package org.edgeboost.neo4j.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Result;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.ListedCommunities;
import org.edgeboost.internal.ids.StaleIds;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.KnowledgeSize;
import org.edgeboost.internal.request.ProcedureKind;
import org.junit.jupiter.api.Test;

/** What a call reserves covers what it computes on demand, so that it cannot fail late. */
class CallEstimateTest {
  private static final int NODES = 2_000;

  private static Graph graph() {
    Network network = Lfr.of(NODES, 0.3).generate(1);
    GraphBuilder graph = new GraphBuilder(NODES);
    IntStream.range(0, network.edgeCount())
        .forEach(e -> graph.addEdge(network.source(e), network.target(e)));
    return graph.build();
  }

  private static long reserved(Configuration given, Graph graph) {
    NodeFeatures none = NodeFeatures.builder(NODES).build();
    CallSize size =
        CallSize.of(
            given,
            graph,
            none,
            KnowledgeSize.of(given, 0, 1),
            NodeSubset.all(NODES),
            NODES,
            Monitor.NONE);
    return new CallEstimate(given, size).peak().max();
  }

  @Test
  void aWarmStartAndItsLevelsAreCovered() {
    Graph graph = graph();
    Map<String, Object> keys =
        Map.of(
            "iterations",
            4,
            "seedProperty",
            "c",
            "warmStart",
            true,
            "includeIntermediateCommunities",
            true);
    Configuration given = new Configuration(ProcedureKind.STATS, false, keys, null);
    Ledger ledger = new Ledger();
    ledger.allocate(Graph.bytes(NODES, graph.edgeCount(), false));
    long[] seeds = LongStream.range(0, NODES).map(node -> node / 50).toArray();
    ListedCommunities lists = new ListedCommunities(ledger);
    EarlierCommunity[] finest = new EarlierCommunity[NODES];
    Arrays.setAll(finest, node -> lists.finest(new long[] {NODES + node / 10, seeds[node]}));
    EarlierResult earlier = new EarlierResult(seeds, finest, EarlierResult.Stored.NONE, ledger);

    Result result =
        EdgeBoost.run(
            Problem.of(graph, Constraints.of(NodeSubset.all(NODES), earlier.start(given, ledger))),
            NodeFeatures.builder(NODES).build(),
            Knowledge.builder(NODES).build(),
            given.settings(),
            ledger,
            ThreadedRunner.FACTORY);
    assertThat(new Communities(result, earlier, StaleIds.NONE, given, ledger).tree()).isPresent();
    result.structured();

    assertThat(ledger.peak()).isLessThanOrEqualTo(reserved(given, graph));
  }

  @Test
  void theTestForStructureIsCovered() {
    Graph graph = graph();
    // With one iteration and no added edges, that test is the peak of the call.
    Map<String, Object> keys =
        Map.of("iterations", 1, "imputationRatio", 0, "consensus", "threshold", "concurrency", 4);
    Configuration given = new Configuration(ProcedureKind.STATS, false, keys, null);
    Ledger ledger = new Ledger();
    ledger.allocate(Graph.bytes(NODES, graph.edgeCount(), false));

    Result result = EdgeBoost.run(graph, given.settings(), ledger);
    long withoutIt = ledger.peak();
    assertThat(result.structured()).isTrue();

    assertThat(ledger.peak()).isGreaterThan(withoutIt).isLessThanOrEqualTo(reserved(given, graph));
  }
}
