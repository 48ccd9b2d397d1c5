package org.edgeboost.spark.internal.frames;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Result;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.Levels;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.jspecify.annotations.Nullable;

/** A result as DataFrames, with the ids that the procedures would give its communities. */
public final class ResultFrames {
  private static final String REPEATS = "repeats";

  private final Numbering numbering;
  private final Result result;
  private final Communities communities;
  private final Configuration keys;
  private final boolean knowsGroups;

  ResultFrames(
      Numbering numbering,
      Result result,
      Communities communities,
      Configuration keys,
      boolean knowsGroups) {
    this.knowsGroups = knowsGroups;
    this.keys = keys;
    this.numbering = numbering;
    this.result = result;
    this.communities = communities;
  }

  /**
   * A node under {@code minCommunitySize} keeps its row, with nulls, so that loading the result
   * removes what an earlier run gave it.
   */
  public Dataset<Row> nodes() {
    FrameBuilder frame =
        new FrameBuilder(numbering)
            .nodes(NodeTable.NODE, node -> node)
            .integers(
                "community",
                node ->
                    communities.showsNode(node) ? communities.idOfNode(node) : FrameBuilder.NULL)
            .floats(
                "confidence",
                node -> communities.showsNode(node) ? result.confidence(node) : Double.NaN);
    if (knowsGroups) {
      boolean integers =
          IntStream.range(0, communities.nodeCount())
              .anyMatch(node -> result.knownGroup(node) instanceof Long);
      frame.objects(
          "knownGroup",
          integers ? DataTypes.LongType : DataTypes.StringType,
          node -> communities.showsNode(node) ? result.knownGroup(node) : null);
    }
    return frame.build(communities.nodeCount(), node -> true);
  }

  /** Above every id that the run has seen or given. Null where there is none. */
  public @Nullable Long nextCommunityId() {
    return communities.nextId();
  }

  public Dataset<Row> pairs() {
    int topK = keys.topK(communities.nodeCount());
    ScoredPairs pairs =
        topK == 0
            ? new ScoredPairs(new int[0], new int[0], new double[0])
            : result.topPairs(topK, keys.get(Keys.WEIGHT_CUTOFF));
    return new FrameBuilder(numbering)
        .nodes(EdgeTable.SOURCE, pairs::first)
        .nodes(EdgeTable.TARGET, pairs::second)
        .floats(EdgeTable.WEIGHT, pairs::value)
        .build(pairs.size(), pair -> communities.showsPair(pairs, pair));
  }

  /** A row for each node on each level. A list of members could outgrow a row, and suits no CSV. */
  public Dataset<Row> levels() {
    CommunityTree tree = communities.tree().orElseThrow();
    return IntStream.range(0, result.levels().size())
        .mapToObj(level -> level(tree, level))
        .reduce(Dataset::union)
        .orElseThrow();
  }

  private Dataset<Row> level(CommunityTree tree, int index) {
    Levels levels = tree.levels();
    CommunityLevel level = result.levels().get(index);
    IntUnaryOperator inTree = node -> levels.communityOf(node, index);
    return new FrameBuilder(numbering)
        .nodes(NodeTable.NODE, node -> node)
        .integers("level", node -> index)
        .integers("community", node -> tree.id(inTree.applyAsInt(node)))
        .integers(
            "parent",
            node -> {
              int parent = levels.parent(inTree.applyAsInt(node));
              return parent < 0 ? FrameBuilder.NULL : tree.id(parent);
            })
        .integers("size", node -> levels.size(inTree.applyAsInt(node)))
        .floats("stability", node -> levels.stability(inTree.applyAsInt(node)))
        .floats("conductance", node -> level.conductance(level.communities().community(node)))
        .integers(REPEATS, node -> levels.repeatsChild(inTree.applyAsInt(node)) ? 1 : 0)
        .build(communities.nodeCount(), node -> tree.shows(inTree.applyAsInt(node)))
        .select(
            col("*"), lit(level.chosen()).as("chosen"), col(REPEATS).equalTo(1).as("repeatsChild"))
        .drop(REPEATS);
  }
}
