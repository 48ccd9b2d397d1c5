package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.consensus.Memberships;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.predict.LinkPredictor;
import org.jspecify.annotations.Nullable;

/**
 * The lists that a result computes on demand, for the nodes that it is about. Each is announced.
 */
public final class ResultPairs {
  private final Run run;
  private final Evidence evidence;
  private final NodeSubset nodes;
  private final Renumbering renumbering;
  private final Workers workers;

  public ResultPairs(Run run) {
    this.run = run;
    this.evidence = run.found.problem().evidence();
    this.nodes = evidence.resultNodes();
    this.renumbering = run.found.problem().renumbering();
    this.workers = run.workers;
  }

  /** A node's heaviest partners may all be left out, so a subset is searched by itself. */
  public ScoredPairs top(int topK, double cutoff) {
    long seed = run.settings.randomSeed();
    if (nodes.isAll()) {
      return TopPairs.of(run.weights.index(), topK, cutoff, seed, renumbering, workers);
    }
    return Reservation.during(
        workers,
        subsetBytes(run.found.size(workers), nodes.size()),
        () -> {
          NodeSubset counted = run.found.problem().constraints().counted();
          Graph edges = counted.induce(run.found.problem().graph().withoutWeights(), workers);
          Ensemble ensemble = new Ensemble(run.found.ensemble().map(counted::restrict), workers);
          PartnerIndex index =
              new PartnerIndex(edges, ensemble, Thresholding.budget(run.settings), workers);
          int[] order = new int[nodes.size()];
          Arrays.setAll(order, i -> nodes.indexOf(renumbering.original(counted.node(i))));
          return TopPairs.of(index, topK, cutoff, seed, new Renumbering(order), workers);
        });
  }

  /** The graph, the ensemble and the index of so many of the nodes. */
  static long subsetBytes(Size size, long count) {
    long communities = Math.min(count, size.communities());
    return NodeSubset.bytes(size.nodes())
        + Graph.bytes(size.nodes(), size.edges(), false)
        + Ensemble.bytes(count, size.iterations(), communities)
        + PartnerIndex.bytes(count, size.iterations(), communities);
  }

  /**
   * Weighs against the whole communities, as the confidence does.
   *
   * @param whole the communities of all nodes
   * @param shown the same, of the result's nodes
   */
  public ScoredPairs memberships(Partition whole, Partition shown, double cutoff) {
    ScoredPairs all =
        Memberships.of(run.weights.index(), renumbering.apply(whole), cutoff, renumbering, workers);
    if (nodes.isAll()) {
      return all;
    }
    int[] numbers = new int[whole.communityCount()];
    Arrays.fill(numbers, -1);
    for (int index = 0; index < nodes.size(); index++) {
      numbers[whole.community(nodes.node(index))] = shown.community(index);
    }
    int[] kept =
        IntStream.range(0, all.size())
            .filter(i -> nodes.contains(all.first(i)) && numbers[all.second(i)] >= 0)
            .toArray();
    workers.allocate((long) ScoredPairs.BYTES_EACH * kept.length);
    ScoredPairs rows =
        new ScoredPairs(
            Arrays.stream(kept).map(i -> nodes.indexOf(all.first(i))).toArray(),
            Arrays.stream(kept).map(i -> numbers[all.second(i)]).toArray(),
            Arrays.stream(kept).mapToDouble(all::value).toArray());
    workers.release((long) ScoredPairs.BYTES_EACH * all.size());
    return rows;
  }

  public MissingLinks.Found links(LinkQuery query) {
    if (evidence.layers().isEmpty()) {
      return links(run.found.problem().graph(), null, query);
    }
    // The graph that was clustered holds the layers' links, which are still missing ones.
    Graph observed = evidence.observed().withoutWeights();
    return Reservation.during(
        workers,
        edgesAloneBytes(run.found.size(workers)),
        () ->
            links(
                renumbering.apply(observed, workers),
                evidence.notes().featureWeight == 0 ? null : evidence.layers().get(0).links(),
                query));
  }

  /** The scores that {@link #links} would give those pairs. */
  public double[] scores(ScoredPairs pairs, LinkPredictor predictor) {
    double[] scores = MissingLinks.scores(pairs, evidence.observed(), predictor, workers);
    double featureWeight = evidence.notes().featureWeight;
    for (int i = 0; i < scores.length && featureWeight > 0; i++) {
      Graph similar = evidence.layers().get(0).links();
      int entry = similar.entryOf(pairs.first(i), pairs.second(i));
      scores[i] += entry < 0 ? 0 : featureWeight * similar.weight(entry);
    }
    return scores;
  }

  static long edgesAloneBytes(Size size) {
    return size.links() == 0 ? 0 : 2 * Graph.bytes(size.nodes(), size.observedEdges(), false);
  }

  private MissingLinks.Found links(Graph observed, @Nullable Graph similar, LinkQuery query) {
    MissingLinks.Grounds grounds =
        new MissingLinks.Grounds(
            observed, run.weights.ensemble(), renumbering, similar, evidence.notes().featureWeight);
    return MissingLinks.of(grounds, nodes, query, workers);
  }
}
