package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.LinkSettings;
import org.edgeboost.Links;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.ScoredPairs;

/** How many hidden edges the model of links finds again, and what its probabilities are worth. */
record FoundLinks(Inputs inputs, Report report) {
  /** The graphs that the model's numbers were chosen on. */
  private static final List<String> SEEN =
      List.of(
          "fine/yeast-krogan",
          "directed/flights",
          "real/lastfm-asia",
          "directed/weka-classes",
          "fine/musicbrainz",
          "broad/coauthor-cs",
          "real/cora",
          "real/email-eu-core",
          "real/polblogs",
          "real/high-school-2013");

  private static final List<String> OTHERS =
      List.of(
          "attributed/acm-papers",
          "broad/pubmed",
          "directed/cora-ml",
          "ego/facebook-107",
          "multiplex/leaves-views",
          "similarity/usps-knn",
          "real/polbooks");

  private static final List<Double> BANDS = List.of(0.0, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7);

  /** A graph's band with fewer expected hits says little of its ratio. */
  private static final int TELLING_HITS = 20;

  /** The pipeline scores all pairs of nodes, which takes minutes on larger graphs. */
  private static final int PIPELINE_NODES = 4_000;

  /** The links of one band of probability. */
  private static final class Band {
    long links;
    double expected;
    long found;
    final DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
  }

  void run() {
    List<Band> bands = Stream.generate(Band::new).limit(BANDS.size()).toList();
    table("Missing links", networks(SEEN), bands);
    table("Missing links, on other graphs", networks(OTHERS), bands);
    report.table(
        "The probability of each node's ten links",
        List.of("from", "links", "mean", "share found", "found over said, by graph"));
    for (int i = 0; i < BANDS.size(); i++) {
      Band band = bands.get(i);
      String range =
          String.format(Locale.ROOT, "%.1f to %.1f", band.ratios.getMin(), band.ratios.getMax());
      report.row(
          BANDS.get(i).toString(),
          List.of(
              band.links,
              band.expected / band.links,
              (double) band.found / band.links,
              band.ratios.getCount() == 0 ? "" : range));
    }
    withFeatures();
  }

  /** Without data sets, one that is generated. */
  private List<Network> networks(List<String> names) {
    List<Network> found = names.stream().flatMap(name -> inputs.named(name).stream()).toList();
    return found.isEmpty() ? inputs.lfr(0.3) : found;
  }

  private void table(String title, List<Network> networks, List<Band> bands) {
    List<String> columns = List.of("EdgeBoost", "its `precision`", "Adamic-Adar", "with weights");
    report.table(title, "graph", columns);
    Means means = new Means();
    for (Network network : networks) {
      for (long seed : inputs.seeds()) {
        HiddenEdges hidden = HiddenEdges.of(network, seed);
        Graph graph = hidden.graph();
        Links best = best(hidden, NodeFeatures.builder(graph.nodeCount()), seed);
        double plain = hidden.foundByAdamicAdar(graph.withoutWeights());
        List<Double> scores =
            List.of(
                hidden.found(best.pairs()),
                best.precision().orElseThrow(),
                plain,
                graph.isWeighted() ? hidden.foundByAdamicAdar(graph) : plain);
        for (int i = 0; i < scores.size(); i++) {
          means.add(scores.get(i), network.name(), columns.get(i));
          means.add(scores.get(i), "mean", columns.get(i));
        }
        addToBands(hidden, EdgeBoost.links(graph, LinkSettings.builder().build()).pairs(), bands);
      }
      report.row(network.name(), columns.stream().map(c -> means.get(network.name(), c)).toList());
    }
    report.row("mean", columns.stream().map(column -> means.get("mean", column)).toList());
  }

  private static Links best(HiddenEdges hidden, NodeFeatures.Builder features, long seed) {
    Graph graph = hidden.graph();
    return EdgeBoost.links(
        graph,
        features.build(),
        Knowledge.builder(graph.nodeCount()).build(),
        LinkSettings.builder().topN(hidden.count()).build(),
        Settings.builder().randomSeed(seed).build(),
        Monitor.NONE);
  }

  private static void addToBands(HiddenEdges hidden, ScoredPairs links, List<Band> bands) {
    double[] expected = new double[bands.size()];
    long[] found = new long[bands.size()];
    for (int i = 0; i < links.size(); i++) {
      double probability = links.value(i);
      int band = (int) BANDS.stream().skip(1).filter(from -> probability >= from).count();
      bands.get(band).links++;
      expected[band] += probability;
      found[band] += hidden.has(links.first(i), links.second(i)) ? 1 : 0;
    }
    for (int i = 0; i < bands.size(); i++) {
      bands.get(i).expected += expected[i];
      bands.get(i).found += found[i];
      if (expected[i] >= TELLING_HITS) {
        bands.get(i).ratios.accept(found[i] / expected[i]);
      }
    }
  }

  private void withFeatures() {
    report.table("Missing links, with features", List.of("graph", "edges alone", "with tags"));
    for (Network network :
        networks(List.of("attributed/cora", "attributed/acm-papers", "broad/coauthor-cs"))) {
      List<List<String>> tags = inputs.tags(network);
      if (!tags.isEmpty()) {
        HiddenEdges hidden = HiddenEdges.of(network, 1);
        NodeFeatures.Builder features = NodeFeatures.builder(network.nodeCount());
        double alone = hidden.found(best(hidden, features, 1).pairs());
        double with = hidden.found(best(hidden, features.add("tags", tags::get), 1).pairs());
        report.row(network.name(), List.of(alone, with));
      }
    }
  }

  /** At one seed. Both train and predict on a graph that is in memory already. */
  void besidePipeline() {
    report.table(
        "Missing links, beside GDS's pipeline",
        List.of("graph", "EdgeBoost", "pipeline", "seconds", "seconds of the pipeline"));
    List<String> leftOut = new ArrayList<>();
    try (LinkPipeline pipeline = new LinkPipeline()) {
      for (Network network : networks(SEEN)) {
        if (network.nodeCount() > PIPELINE_NODES) {
          leftOut.add(network.name());
          continue;
        }
        HiddenEdges hidden = HiddenEdges.of(network, 1);
        long start = System.nanoTime();
        Links ours = best(hidden, NodeFeatures.builder(network.nodeCount()), 1);
        // The pipeline tests its model too.
        ours.precision();
        double seconds = (System.nanoTime() - start) / 1e9;
        LinkPipeline.Predicted theirs = pipeline.predict(hidden.graph(), hidden.count());
        report.row(
            network.name(),
            List.of(
                hidden.found(ours.pairs()),
                hidden.found(theirs.pairs()),
                seconds,
                theirs.seconds()));
      }
    }
    report.out().printf("%nLeft out, with over %d nodes: %s%n", PIPELINE_NODES, leftOut);
  }
}
