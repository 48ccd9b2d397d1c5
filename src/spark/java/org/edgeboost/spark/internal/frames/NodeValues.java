package org.edgeboost.spark.internal.frames;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.util.SizeEstimator;
import org.edgeboost.NodeFeatures;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.EarlierResult;
import org.edgeboost.internal.ids.ListedCommunities;
import org.edgeboost.internal.ids.SeededIds;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ValueParser;
import org.jspecify.annotations.Nullable;

/** The seeds, the features and what is known of a {@link NodeTable}, on their way to the driver. */
final class NodeValues implements AutoCloseable {
  /** Few, since a row can hold a long embedding. */
  private static final int ROWS_IN_BLOCK = 256;

  private static final int SEED = 1;
  private static final int FIRST_FEATURE = 2;

  private final List<String> features;
  private final List<String> known;
  private final @Nullable String seed;
  private final @Nullable StagedRows<Object[][]> staged;

  /** The first rows, by which the heap is estimated before the rest are fetched. */
  private final List<Object[]> sample = new ArrayList<>();

  /**
   * What a run takes.
   *
   * @param earlier what the column of seeds holds
   * @param known gives the values of a column of known groups or distinct values
   */
  record Fetched(
      NodeFeatures features,
      EarlierResult earlier,
      Function<String, IntFunction<@Nullable Object>> known) {}

  NodeValues(@Nullable NodeTable nodes, DataType idType) {
    features = nodes == null ? List.of() : nodes.features();
    known = nodes == null ? List.of() : nodes.known();
    seed = nodes == null ? null : nodes.seed();
    if (nodes == null || (features.isEmpty() && known.isEmpty() && seed == null)) {
      staged = null;
    } else {
      staged = new StagedRows<>(nodes.values(idType), ROWS_IN_BLOCK, Cells::of);
      staged.fetchFirst(block -> sample.addAll(Arrays.asList(block)));
    }
  }

  boolean hasFeatures() {
    return !features.isEmpty();
  }

  /**
   * The heap of all rows, which is to their serialised size as that of the sample is to its own.
   */
  long bytes() {
    return staged == null || sample.isEmpty()
        ? 0
        : (long) ((double) SizeEstimator.estimate(sample) / staged.firstBytes() * staged.bytes());
  }

  /** Features of so many nodes, in which the sample repeats. */
  NodeFeatures likeFeatures(int nodeCount) {
    NodeFeatures.Builder builder = NodeFeatures.builder(nodeCount);
    for (int i = 0; i < features.size() && !sample.isEmpty(); i++) {
      int column = FIRST_FEATURE + i;
      builder.add(features.get(i), node -> sample.get(node % sample.size())[column]);
    }
    return builder.nodeNames(node -> NodeIds.show(sample.get(node % sample.size())[0])).build();
  }

  Fetched fetch(NodeIds ids) {
    NodeFeatures.Builder builder = NodeFeatures.builder(ids.count());
    if (staged == null) {
      return new Fetched(builder.build(), earlier(new Object[0][]), name -> node -> null);
    }
    Object[][] rows = new Object[ids.count()][];
    int firstKnown = FIRST_FEATURE + features.size();
    Arrays.fill(rows, new Object[firstKnown + known.size()]);
    staged.fetch(block -> Arrays.stream(block).forEach(row -> rows[ids.number(row[0])] = row));
    for (int i = 0; i < features.size(); i++) {
      int column = FIRST_FEATURE + i;
      builder.add(features.get(i), node -> rows[node][column]);
    }
    return new Fetched(
        builder.nodeNames(node -> NodeIds.show(ids.id(node))).build(),
        earlier(seed == null ? new Object[0][] : rows),
        name -> node -> rows[node][firstKnown + known.indexOf(name)]);
  }

  /** A seed is an id, or an array of them from the finest level to the chosen one. */
  private EarlierResult earlier(Object[][] rows) {
    ListedCommunities listed = new ListedCommunities(Monitor.NONE);
    long[] seeds = new long[rows.length];
    @Nullable EarlierCommunity[] finest = new EarlierCommunity[rows.length];
    for (int node = 0; node < rows.length; node++) {
      Object[] row = rows[node];
      List<?> list = row[SEED] == null ? List.of() : ValueParser.asList(row[SEED]);
      if (list == null) {
        seeds[node] = id(row, row[SEED]);
      } else {
        long[] ids = list.stream().mapToLong(item -> id(row, item)).toArray();
        seeds[node] = ids.length == 0 ? SeededIds.NONE : ids[ids.length - 1];
        finest[node] = listed.finest(ids);
      }
    }
    return new EarlierResult(seeds, finest, EarlierResult.Stored.NONE, Monitor.NONE);
  }

  private long id(Object[] row, Object cell) {
    Long whole = cell instanceof String text ? Cells.whole(text) : ValueParser.asWhole(cell);
    if (whole == null) {
      throw refusal(
          "The %s of the node %s is %s, but a seed is a whole number, or an array of them.",
          Messages.show(seed), NodeIds.show(row[0]), NodeIds.show(cell));
    }
    return whole;
  }

  @Override
  public void close() {
    if (staged != null) {
      staged.close();
    }
  }
}
