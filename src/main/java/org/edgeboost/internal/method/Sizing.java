package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.FixedCount;
import org.edgeboost.internal.sizes.Jitter;
import org.edgeboost.internal.sizes.MaximumSize;
import org.edgeboost.internal.sizes.MinimumSize;
import org.edgeboost.internal.sizes.Recutting;
import org.edgeboost.internal.sizes.Units;

/**
 * Holds the communities to the sizes, or to the number, that the settings ask for.
 *
 * @param weighsNodes whether nodes have sizes of their own
 */
record Sizing(Settings settings, boolean weighsNodes) implements Step<Clustering, Clustering> {
  /** It is done again under shaken weights, as often as covers about so many edges. */
  private static final int SHAKEN_EDGES = 1_000_000;

  private static final int MOST_PAIRS_OF_DRAWS = 16;

  boolean isIdle() {
    return settings.maxCommunitySize().isEmpty()
        && settings.communityCount().isEmpty()
        && settings.mergeCommunitiesBelow() == 1;
  }

  int maxSize() {
    return settings.maxCommunitySize().orElse(Integer.MAX_VALUE);
  }

  /** Refuses, before the work, sizes or a number that the graph and the decisions do not allow. */
  Problem check(Problem problem, IntFunction<String> names, Workers workers) {
    Decisions decisions = problem.constraints().decisions();
    if (settings.communityCount().isEmpty() && (isIdle() || !decisions.joins())) {
      return problem;
    }
    IntFunction<String> name = node -> names.apply(problem.renumbering().original(node));
    Units units =
        Units.of(bridged(problem, problem.graph(), workers), problem.constraints(), workers);
    Groups members = units.nodes().members();
    for (int unit = 0; unit < members.count(); unit++) {
      if (units.sizes()[unit] > maxSize() && members.size(unit) > 1) {
        throw new IllegalArgumentException(
            "Known groups or must-links join %d nodes, among them %s and %s, which is above `maxCommunitySize`. Raise it, or correct those."
                .formatted(
                    members.size(unit),
                    name.apply(members.item(members.start(unit))),
                    name.apply(members.item(members.start(unit) + 1))));
      }
    }
    settings
        .communityCount()
        .ifPresent(
            count ->
                FixedCount.check(
                    units, count, copy -> name.apply(decisions.holder(copy)), workers));
    return problem;
  }

  private static int draws(long edges, int iterations) {
    long pairs = Math.max(1, Math.min(MOST_PAIRS_OF_DRAWS, SHAKEN_EDGES / 2 / Math.max(1, edges)));
    return 2 * (int) Math.min(pairs, (iterations - 1) / 2);
  }

  @Override
  public Cost cost(Size size) {
    long threeSetsOfWeights = 6L * Double.BYTES * size.edges();
    long ways =
        (1 + draws(size.edges(), size.iterations())) * Partition.bytes(size.nodes(), size.nodes());
    long sizing =
        threeSetsOfWeights
            + Units.bytes(size.nodes(), size.edges())
            + MaximumSize.bytes(size.nodes(), size.edges());
    return new Cost(
        0,
        isIdle()
            ? 0
            : ways
                + Math.max(
                    sizing, Recutting.bytes(size.nodes(), size.iterations(), size.threads())));
  }

  @Override
  public Cost announced(Size size) {
    return new Cost(
        (long) Integer.BYTES * size.iterations() * (after(size).communities() - size.communities()),
        0);
  }

  @Override
  public Size after(Size size) {
    // Nothing says beforehand how many nodes of their own sizes will fit.
    long fitting = weighsNodes && settings.maxCommunitySize().isPresent() ? 2 : maxSize();
    long made = Math.max(2 * size.nodes() / fitting, settings.communityCount().orElse(0));
    return size.withEnsemble(size.iterations(), Math.min(size.nodes(), size.communities() + made));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    Partition sized = sized(found, workers);
    if (sized.equals(found.communities())) {
      return found;
    }
    Graph graph = reweighted(found, workers);
    List<Partition> ways = new ArrayList<>(List.of(sized));
    for (int draw = 0; draw < draws(graph.edgeCount(), found.ensemble().size()); draw++) {
      ways.add(sized(found, Jitter.of(graph, settings.randomSeed(), draw), workers));
    }
    return found.recut(sized, new Partitions(ways), workers);
  }

  /** The communities alone. */
  Partition sized(Clustering found, Workers workers) {
    return isIdle() ? found.communities() : sized(found, reweighted(found, workers), workers);
  }

  private Partition sized(Clustering found, Graph graph, Workers workers) {
    workers.progress("sizing communities", 0);
    Problem problem = found.problem();
    OptionalInt count = settings.communityCount();
    Units units =
        Units.of(
            count.isEmpty() ? graph : bridged(problem, graph, workers),
            problem.constraints(),
            workers);
    long seed = settings.randomSeed();
    Partition sized = Units.whereMostIs(units.nodes(), found.communities());
    sized = MaximumSize.apply(units, sized, maxSize(), seed, workers);
    sized = MinimumSize.apply(units, sized, settings.mergeCommunitiesBelow(), maxSize(), workers);
    if (count.isPresent()) {
      sized =
          FixedCount.apply(
              units.countingNodes(problem.constraints()), sized, count.getAsInt(), seed, workers);
    }
    return units.nodes().merged(sized);
  }

  private static Graph reweighted(Clustering found, Workers workers) {
    Graph edges = found.problem().graph();
    return MedianPartition.reweighted(edges, found.ensemble().edgeWeights(edges, workers));
  }

  private static Graph bridged(Problem problem, Graph graph, Workers workers) {
    ComponentLikeness likeness = problem.evidence().notes().likeness;
    return likeness == null
        ? graph
        : likeness.bridged(graph, problem.renumbering(), Workers.uncharged(workers));
  }
}
