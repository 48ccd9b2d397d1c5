package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Strays;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.detect.Locality;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.measure.Agreement;

/**
 * The section on what the bounded search loses. No key forces either search, so both run in this
 * JVM, on one ensemble.
 */
record Bounding(Inputs inputs, Report report) {
  private static final int TOP_K = 10;
  private static final double WEIGHT_CUTOFF = 0.5;

  private record Search(double seconds, double score, Partition communities, ScoredPairs pairs) {}

  void run() {
    List<Input> graphs = new ArrayList<>(inputs.readAll("real/lastfm-asia", "large/as-internet"));
    graphs.add(inputs.thinned());
    graphs.addAll(inputs.compared());
    report.table(
        "The bounded search",
        "graph",
        "search",
        "seconds",
        "consensusScore",
        "AMI with the exact one",
        "pairs",
        "their mean weight");
    graphs.forEach(this::compare);
  }

  private void compare(Input input) {
    Settings settings =
        Settings.builder().consensus(Consensus.THRESHOLD).concurrency(Bench.THREADS).build();
    Result result = EdgeBoost.run(input.graph(), settings);
    // The bounded search relies on the numbering that a run gives the nodes.
    Renumbering local =
        Locality.of(input.graph(), new SplittableRandom(settings.randomSeed()), Monitor.NONE);
    Graph graph = local.apply(input.graph(), Monitor.NONE);
    Workers workers = new Workers(Bench.THREADS, Monitor.NONE);
    Ensemble ensemble = new Ensemble(partitions(result, local), workers);
    Search exact = search(graph, ensemble, Long.MAX_VALUE, workers);
    row(input, "exact", exact, exact);
    row(input, "bounded", search(graph, ensemble, 0, workers), exact);
  }

  private static List<Partition> partitions(Result result, Renumbering local) {
    int[][] rows = new int[result.communities().nodeCount()][];
    Arrays.setAll(rows, node -> result.partitions(local.original(node)));
    return IntStream.range(0, result.ranIterations())
        .mapToObj(i -> Partition.of(Arrays.stream(rows).mapToInt(row -> row[i]).toArray()))
        .toList();
  }

  private static Search search(Graph graph, Ensemble ensemble, long budget, Workers workers) {
    long start = System.nanoTime();
    PartnerIndex index = new PartnerIndex(graph, ensemble, budget, workers);
    ThresholdConsensus consensus = new ThresholdConsensus(index, OptionalDouble.empty(), workers);
    Partition communities = Strays.attach(index, consensus.components(), workers);
    ScoredPairs pairs =
        TopPairs.of(index, TOP_K, WEIGHT_CUTOFF, 0, Renumbering.none(graph.nodeCount()), workers);
    return new Search((System.nanoTime() - start) / 1e9, consensus.score(), communities, pairs);
  }

  private void row(Input input, String name, Search search, Search exact) {
    ScoredPairs pairs = search.pairs;
    report.row(
        input.name(),
        name,
        search.seconds,
        Report.score(search.score),
        Report.score(Agreement.of(search.communities, exact.communities).ami()),
        pairs.size(),
        Report.score(
            IntStream.range(0, pairs.size()).mapToDouble(pairs::value).average().orElse(0)));
  }
}
