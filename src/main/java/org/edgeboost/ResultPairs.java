package org.edgeboost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.consensus.Memberships;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Reservation;

/**
 * The lists that a result computes on demand, for the nodes that it is about. Each is announced.
 */
final class ResultPairs {
  private final Result.Run run;
  private final NodeSubset nodes;
  private final Renumbering renumbering;
  private final Workers workers;

  ResultPairs(Result.Run run) {
    this.run = run;
    this.nodes = run.resultNodes();
    this.renumbering = run.graph().renumbering();
    this.workers = run.workers();
  }

  /** A node's heaviest partners may all be left out, so a subset is searched by itself. */
  ScoredPairs top(int topK, double cutoff) {
    long seed = run.settings().randomSeed();
    if (nodes.isAll()) {
      return TopPairs.of(run.index(), topK, cutoff, seed, renumbering, workers);
    }
    Graph all = run.graph().all();
    workers.allocate(subsetBytes(all.nodeCount(), all.edgeCount()));
    NodeSubset prepared = nodes.renumbered(renumbering);
    List<Partition> partitions =
        run.runs().partitions().stream().map(partition -> restrict(prepared, partition)).toList();
    PartnerIndex index =
        new PartnerIndex(
            prepared.induce(all.withoutWeights(), workers),
            new Ensemble(partitions, workers),
            EdgeBoost.budget(run.settings()),
            workers);
    int[] order = new int[nodes.size()];
    Arrays.setAll(order, i -> nodes.indexOf(renumbering.original(prepared.node(i))));
    return TopPairs.of(index, topK, cutoff, seed, new Renumbering(order), workers);
  }

  /** What searching a subset takes besides an ensemble and an index of its own. */
  static long subsetBytes(long nodeCount, long edgeCount) {
    long subsetAndRenumbering = 2 * NodeSubset.bytes(nodeCount);
    return subsetAndRenumbering + Graph.bytes(nodeCount, edgeCount, false);
  }

  private Partition restrict(NodeSubset prepared, Partition partition) {
    workers.checkCancelled();
    Partition restricted = prepared.restrict(partition);
    workers.allocate(Partition.bytes(restricted.nodeCount(), restricted.communityCount()));
    return restricted;
  }

  /**
   * Weighs against the whole communities, as the confidence does.
   *
   * @param whole the communities of all nodes
   * @param shown the same, of the result's nodes
   */
  ScoredPairs memberships(Partition whole, Partition shown, double cutoff) {
    ScoredPairs all =
        Memberships.of(run.index(), renumbering.apply(whole), cutoff, renumbering, workers);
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
    return new ScoredPairs(
        Arrays.stream(kept).map(i -> nodes.indexOf(all.first(i))).toArray(),
        Arrays.stream(kept).map(i -> numbers[all.second(i)]).toArray(),
        Arrays.stream(kept).mapToDouble(all::value).toArray());
  }

  MissingLinks.Found links(LinkQuery query) {
    FeaturedGraph given = run.given();
    if (given.similarities() == null) {
      return links(run.graph().all(), query);
    }
    // The graph that was clustered holds the features' links, which are still missing ones.
    Graph observed = given.observed().withoutWeights();
    return Reservation.during(
        workers,
        2 * Graph.bytes(observed.nodeCount(), observed.edgeCount(), false),
        () -> links(renumbering.apply(observed, workers), query));
  }

  private MissingLinks.Found links(Graph observed, LinkQuery query) {
    FeaturedGraph given = run.given();
    MissingLinks.Evidence evidence =
        new MissingLinks.Evidence(
            observed, run.ensemble(), renumbering, given.similarities(), given.weight());
    return MissingLinks.of(evidence, nodes, query, workers);
  }
}
