package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Result;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.Levels;
import org.edgeboost.internal.ids.StaleIds;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.ProcedureKind;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job that stores its tree, without the database. The plugin's own code decides which
 * communities keep their nodes, each of which is known here by its community's number.
 */
record Night(Result result, Communities communities) {
  private static final int LEAST_SIZE = 5;
  private static final EarlierResult NOTHING =
      new EarlierResult(
          new long[0], new EarlierCommunity[0], EarlierResult.Stored.NONE, Monitor.NONE);

  /** A warm start or a fresh run, with the ids of the night before, if there was one. */
  static Night of(Graph graph, Map<String, ?> keys, boolean warm, @Nullable Night before) {
    Map<String, Object> all = new HashMap<>(keys);
    all.putAll(Map.of("seedProperty", "topic", "writeCommunityLabel", "Topic", "warmStart", warm));
    Configuration given = new Configuration(ProcedureKind.RUN, false, all, null);
    EarlierResult earlier = before == null ? NOTHING : before.stored();
    int nodes = graph.nodeCount();
    Result result =
        EdgeBoost.run(
            Problem.of(
                graph, Constraints.of(NodeSubset.all(nodes), earlier.start(given, Monitor.NONE))),
            NodeFeatures.builder(nodes).build(),
            Knowledge.builder(nodes).build(),
            given.settings(),
            Monitor.NONE,
            ThreadedRunner.FACTORY);
    return new Night(result, new Communities(result, earlier, StaleIds.NONE, given, Monitor.NONE));
  }

  private CommunityTree tree() {
    return communities.tree().orElseThrow();
  }

  private EarlierResult stored() {
    Levels levels = tree().levels();
    EarlierCommunity[] stored = new EarlierCommunity[levels.communityCount()];
    for (int one = stored.length - 1; one >= 0; one--) {
      stored[one] =
          new EarlierCommunity(
              tree().id(one),
              one,
              levels.level(one),
              levels.isChosen(one),
              levels.size(one),
              levels.parent(one) < 0 ? null : stored[levels.parent(one)]);
    }
    @Nullable EarlierCommunity[] finest = new EarlierCommunity[communities.nodeCount()];
    Arrays.setAll(finest, n -> tree().finestShown(n) < 0 ? null : stored[tree().finestShown(n)]);
    long[] seeds = IntStream.range(0, finest.length).mapToLong(communities::idOfNode).toArray();
    return new EarlierResult(seeds, finest, EarlierResult.Stored.NONE, Monitor.NONE);
  }

  /** The communities of five or more members, over all levels. */
  private IntStream counted() {
    Levels levels = tree().levels();
    return IntStream.range(0, levels.communityCount())
        .filter(one -> levels.size(one) >= LEAST_SIZE);
  }

  /** The share of those of the night before that have lost their node. */
  double lost(Night before) {
    Set<Long> kept =
        IntStream.range(0, tree().levels().communityCount())
            .mapToObj(tree()::keptNode)
            .collect(Collectors.toSet());
    return before.counted().map(one -> kept.contains((long) one) ? 0 : 1).average().orElse(0);
  }

  /** The share of this night's that are new, or have other members. */
  double changed() {
    return counted().map(one -> tree().isUnchanged(one) ? 0 : 1).average().orElse(0);
  }
}
