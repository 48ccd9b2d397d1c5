package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.Settings;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.UnionFind;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.CloserLook;
import org.edgeboost.internal.sizes.Recutting;

/**
 * Finds what no one scale gives in all parts of a graph: the {@link EvidentCommunities}, and those
 * that a {@link CloserLook} shows. A scale that a plug-in set is not ours to overrule.
 */
record Refining(Settings settings) implements Step<Clustering, Clustering> {
  @Override
  public Cost cost(Size size) {
    long recutting =
        Recutting.bytes(size.nodes(), size.iterations() + CloserLook.RUNS, size.threads());
    return new Cost(0, Math.max(recutting, CloserLook.bytes(size.nodes(), size.edges())));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    if (found.runs().resolution().isEmpty() && !Detectors.isBuiltIn(settings.detector())) {
      return found;
    }
    workers.progress("closer look", 0);
    Problem problem = found.problem();
    Graph graph = problem.graph();
    Partition evident =
        allowed(EvidentCommunities.restore(graph, found.communities(), workers), found, workers);
    if (problem.evidence().notes().featureWeight > 0) {
      // Links between near points beat a shuffle in any cloud, so a closer look would tile it.
      return found.recut(evident, new Partitions(List.of(evident)), workers);
    }
    Earlier earlier = problem.constraints().earlier();
    CloserLook look =
        new CloserLook(
            graph,
            problem.linked().nodeCount(),
            evident,
            earlier == null ? null : earlier.communities(),
            settings.randomSeed(),
            workers);
    Partitions ways = look.ways().map(way -> allowed(way, found, workers));
    return found.recut(allowed(look.communities(), found, workers), ways, workers);
  }

  /** Takes back each cut through a unit of the decisions, and each merge that they forbid. */
  private static Partition allowed(Partition changed, Clustering found, Workers workers) {
    Decisions decisions = found.problem().constraints().decisions();
    if (decisions.isNone()) {
      return changed;
    }
    Partition units = decisions.units(changed.nodeCount());
    Groups members = units.members();
    int[] parents = IntStream.range(0, changed.communityCount()).toArray();
    IntUnaryOperator root = node -> UnionFind.root(parents, changed.community(node));
    for (int node = 0; node < changed.nodeCount(); node++) {
      parents[root.applyAsInt(node)] =
          root.applyAsInt(members.item(members.start(units.community(node))));
    }
    workers.checkCancelled();
    Partition joined =
        changed.merged(
            Partition.of(
                IntStream.range(0, parents.length)
                    .map(one -> UnionFind.root(parents, one))
                    .toArray()));
    BitSet clashing = decisions.clashing(joined);
    Partition pieces = new Pieces(joined, found.communities()).partition;
    int[] labels = joined.toArray();
    Arrays.setAll(
        labels, node -> clashing.get(labels[node]) ? ~pieces.community(node) : labels[node]);
    return Partition.of(labels);
  }
}
