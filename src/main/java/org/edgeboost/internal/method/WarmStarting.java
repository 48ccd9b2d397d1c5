package org.edgeboost.internal.method;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.median.TinyCommunities;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Partitions;

/**
 * Sizes the fresh communities, and moves the earlier ones towards them where the ensemble is clear.
 */
record WarmStarting(Sizing sizing) implements Step<Clustering, Clustering> {
  private static final int MAX_ROUNDS = 24;
  private static final double MARGIN = 0.25;

  /** Wider, since the ensemble of a further level is smaller, and its scale only inferred. */
  private static final double LEVEL_MARGIN = 0.35;

  /** It holds the ensemble from before the sizing, and the part of both on the nodes that count. */
  @Override
  public Cost cost(Size size) {
    long labels = size.iterations() * Partition.bytes(size.nodes(), 2 * size.communities());
    long ensembles = sizing.isIdle() ? labels : 3 * labels;
    return new Cost(
        Partition.bytes(size.nodes(), size.nodes()),
        ensembles + WarmStart.bytes(size.nodes()) + sizing.cost(size).peak());
  }

  @Override
  public Cost announced(Size size) {
    return sizing.announced(size);
  }

  @Override
  public Size after(Size size) {
    return sizing.after(size);
  }

  @Override
  public Clustering apply(Clustering unsized, Workers workers) {
    Clustering fresh = sizing.apply(unsized, workers);
    workers.progress("warm start", 0);
    // Where a size key cuts is often chance, so that is no reason for a node to leave.
    List<Partitions> holding =
        fresh.communities().equals(unsized.communities()) ? List.of() : List.of(unsized.ensemble());
    UnaryOperator<Partition> move = move(fresh, holding, sizing.maxSize(), true, workers);
    Optional<Partition> settled =
        settled(
            Objects.requireNonNull(fresh.problem().constraints().earlier()).communities(),
            current -> sizing.sized(fresh.with(move.apply(current)), workers));
    fresh.problem().evidence().notes().warmStartSettled = settled.isPresent();
    return settled.map(fresh::with).orElse(fresh);
  }

  /**
   * Repeats a round until it gives what a rerun would keep. Sizing can undo a move, or call for the
   * next. Of rounds that go in a circle, the same one is taken from wherever they start.
   */
  static Optional<Partition> settled(Partition start, UnaryOperator<Partition> round) {
    IntArrayList seen = new IntArrayList();
    Partition current = start;
    while (seen.size() < MAX_ROUNDS) {
      int hash = current.hashCode();
      int before = seen.lastIndexOf(hash);
      if (before >= 0 && IntStream.range(before, seen.size()).allMatch(i -> seen.get(i) >= hash)) {
        return Optional.of(current);
      }
      seen.add(hash);
      current = round.apply(current);
    }
    return Optional.empty();
  }

  /**
   * One round of moves towards the fresh communities, whose result obeys the decisions.
   *
   * @param chosen whether they are the result. On a further level the number of tiny communities is
   *     much a matter of chance, so the earlier ones stay there, however many they are
   */
  static UnaryOperator<Partition> move(
      Clustering fresh, List<Partitions> holding, int maxSize, boolean chosen, Workers workers) {
    Graph graph = fresh.problem().tied(workers);
    Constraints constraints = fresh.problem().constraints();
    NodeSubset counted = constraints.counted();
    WarmStart warmStart =
        new WarmStart(
            fresh.ensemble().map(counted::restrict),
            holding.stream().map(ensemble -> ensemble.map(counted::restrict)).toList(),
            counted.restrict(fresh.communities()),
            moved -> counted.isAll() ? moved.connectedParts(graph, workers) : moved,
            new WarmStart.Limit(index -> constraints.size(counted.node(index)), maxSize),
            chosen ? MARGIN : LEVEL_MARGIN,
            workers);
    return earlier -> {
      Partition moved =
          withUncounted(warmStart.from(counted.restrict(earlier)), fresh.communities(), counted);
      moved = fresh.obeying(moved, workers);
      BestMatches matches = new BestMatches(moved, earlier);
      IntPredicate spared = community -> !chosen && matches.jaccard(community) > 0.5;
      return fresh.obeying(
          TinyCommunities.dissolve(graph, counted, moved, fresh.communities(), spared, workers),
          workers);
    };
  }

  /**
   * Nodes that do not count have no earlier community, so they cannot hold one together, nor part
   * it. Each goes where most of its fresh community has gone.
   */
  private static Partition withUncounted(Partition moved, Partition fresh, NodeSubset counted) {
    Partition freshPart = counted.restrict(fresh);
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
