package org.edgeboost.spark.internal.frames;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.EdgeBoost;
import org.edgeboost.LinkSettings;
import org.edgeboost.Links;
import org.edgeboost.MemoryRange;
import org.edgeboost.Result;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.StaleIds;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.spark.internal.cluster.PortableSettings;
import org.edgeboost.spark.internal.cluster.SparkRunners;

/** The library's own run, on the driver, with its iterations on the executors. */
public final class SparkRun implements AutoCloseable {
  private final CollectedGraph input;
  private final EarlierResult earlier;
  private final SparkRunners runners;
  private final Monitor monitor;
  private final Result result;
  private final boolean knowsGroups;

  /** Reads the graph, and finds its communities. */
  public SparkRun(Request request, Monitor monitor) {
    this.monitor = monitor;
    knowsGroups = request.keys().has(Keys.KNOWN_PROPERTY);
    PortableSettings.check(request.settings());
    input = CollectedGraph.of(request);
    earlier = input.values().earlier();
    runners = new SparkRunners(input.numbering().context(), input.capacity());
    Constraints constraints =
        Constraints.of(
            NodeSubset.all(input.graph().nodeCount()), earlier.start(request.keys(), monitor));
    Problem problem = Problem.of(input.graph(), constraints);
    try {
      result =
          EdgeBoost.run(
              problem,
              input.values().features(),
              input.knowledge(),
              request.settings(),
              monitor,
              runners);
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare.
      runners.close();
      throw e;
    }
  }

  public boolean isWeighted() {
    return input.graph().isWeighted();
  }

  public Result result() {
    return result;
  }

  /** The result under some keys. Refuses pairs or levels for which the driver has no room. */
  public ResultFrames frames(Configuration keys) {
    int topK = keys.topK(input.graph().nodeCount());
    input.capacity().admit(input.demand().asking(topK, keys.needsLevels()));
    Communities communities = new Communities(result, earlier, StaleIds.NONE, keys, monitor);
    return new ResultFrames(input.numbering(), result, communities, keys, knowsGroups);
  }

  /** Refuses links for which the driver has no room. */
  public Links links(LinkSettings asked) {
    Graph graph = input.graph();
    MemoryRange heap =
        EdgeBoost.estimateLinks(
            input.values().features(),
            graph.edgeCount(),
            graph.isWeighted(),
            asked,
            result.settings());
    input.capacity().admit(input.demand().withLinks(heap.max()));
    return result.links(asked);
  }

  public Dataset<Row> frame(Links links) {
    ScoredPairs pairs = links.pairs();
    return new FrameBuilder(input.numbering())
        .nodes(EdgeTable.SOURCE, pairs::first)
        .nodes(EdgeTable.TARGET, pairs::second)
        .floats("probability", pairs::value)
        .build(pairs.size(), link -> true);
  }

  public Object id(int node) {
    return input.numbering().ids().value().id(node);
  }

  /** Takes the graph off the executors. */
  @Override
  public void close() {
    runners.close();
  }
}
