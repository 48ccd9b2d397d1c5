package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.problem.NodeSubset;

/** Moves the earlier communities towards the fresh ones, where the ensemble is clear. */
record WarmStarting(Sizing sizing) implements Step<Clustering, Clustering> {
  private static final int MAX_ROUNDS = 8;

  /** Where only some nodes count, it also holds their part of each partition. */
  @Override
  public Cost cost(Size size) {
    long labels = size.iterations() * Partition.bytes(size.nodes(), 2 * size.communities());
    return new Cost(
        Partition.bytes(size.nodes(), size.nodes()),
        Math.max(WarmStart.bytes(size.nodes()) + labels, sizing.cost(size).peak()));
  }

  @Override
  public Clustering apply(Clustering fresh, Workers workers) {
    // Sizing can undo a move, or call for the next. A result must be one that a rerun would keep,
    // and the fresh communities always are.
    Partition current = Objects.requireNonNull(fresh.problem().constraints().earlier());
    for (int round = 0; round < MAX_ROUNDS; round++) {
      workers.progress("warm start", 0);
      Partition next =
          sizing.sized(fresh.with(fresh.obeying(moved(current, fresh, workers), workers)), workers);
      if (next.equals(current)) {
        return fresh.with(next);
      }
      current = next;
    }
    fresh.problem().evidence().notes().warmStartSettled = false;
    return fresh;
  }

  /**
   * Nodes that do not count have no earlier community, so they cannot hold one together, nor part
   * it. Each goes where most of its fresh community has gone.
   */
  private Partition moved(Partition earlier, Clustering found, Workers workers) {
    Graph graph = found.problem().tied(workers);
    NodeSubset counted = found.problem().constraints().counted();
    Partition fresh = found.communities();
    Partition freshPart = counted.restrict(fresh);
    UnaryOperator<Partition> connected =
        moved -> counted.isAll() ? moved.connectedParts(graph, workers) : moved;
    Partition moved =
        new WarmStart(
                found.ensemble().map(counted::restrict),
                freshPart,
                connected,
                sizing.maxSize(),
                workers)
            .from(counted.restrict(earlier));
    BestMatches matches = new BestMatches(freshPart, moved);
    int[] gone = IntStream.range(0, fresh.communityCount()).map(community -> ~community).toArray();
    for (int index = 0; index < counted.size(); index++) {
      gone[fresh.community(counted.node(index))] =
          matches.largestOverlap(freshPart.community(index));
    }
    int[] labels = fresh.toArray();
    Arrays.setAll(
        labels,
        node ->
            counted.contains(node) ? moved.community(counted.indexOf(node)) : gone[labels[node]]);
    return Partition.of(labels);
  }
}
