package org.edgeboost.spark.internal.frames;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;
import static org.edgeboost.internal.request.Messages.refusal;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.storage.StorageLevel;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;

/** The user's edges, which are read from their source once, checked, and built into a graph. */
public final class EdgeTable implements AutoCloseable {
  public static final String SOURCE = "source";
  public static final String TARGET = "target";
  public static final String WEIGHT = "weight";

  private static final int ROWS_IN_BLOCK = 8192;

  private final Dataset<Row> rows;
  private final boolean weighted;

  /** The weight as a number, which is null where the cell holds none. */
  private final Column weight;

  EdgeTable(NamedColumns given, DataType idType, OptionalDouble defaultWeight) {
    weighted = given.has(WEIGHT);
    if (weighted
        && !(given.type(WEIGHT) instanceof NumericType
            || given.type(WEIGHT) instanceof StringType)) {
      throw refusal(
          "The column 'weight' has the type %s, but a weight is a number.",
          given.type(WEIGHT).simpleString());
    }
    if (!weighted && defaultWeight.isPresent()) {
      throw refusal("`defaultWeight` would be ignored, since the edges have no column 'weight'.");
    }
    Column number = col(WEIGHT).try_cast(DataTypes.DoubleType);
    weight =
        defaultWeight.isEmpty()
            ? number
            : when(col(WEIGHT).isNull(), defaultWeight.getAsDouble()).otherwise(number);
    rows =
        given
            .frame()
            .select(
                given.column(SOURCE).cast(idType).as(SOURCE),
                given.column(TARGET).cast(idType).as(TARGET),
                (weighted ? given.column(WEIGHT) : lit(1.0)).as(WEIGHT))
            // On disk, since the heaps are promised to the graph.
            .persist(StorageLevel.DISK_ONLY());
  }

  boolean isWeighted() {
    return weighted;
  }

  /** Refuses null ends and bad weights, and returns the number of rows. */
  long check() {
    // To Spark, NaN is greater than infinity.
    Column badWeight = not(coalesce(weight.between(0, Double.MAX_VALUE), lit(false)));
    List<Column> faults = List.of(col(SOURCE).isNull(), col(TARGET).isNull(), badWeight);
    Row counts =
        rows.agg(
                count(lit(1)), faults.stream().map(fault -> count_if(fault)).toArray(Column[]::new))
            .first();
    for (int fault = 0; fault < faults.size(); fault++) {
      long faulty = counts.getLong(fault + 1);
      if (faulty > 0) {
        Row example = rows.where(faults.get(fault)).first();
        throw refusal(
            "The edge from %s to %s %s.%s",
            NodeIds.show(example.get(0)),
            NodeIds.show(example.get(1)),
            fault(example),
            faulty == 1 ? "" : " Rows with this fault: " + faulty + ".");
      }
    }
    return counts.getLong(0);
  }

  private static String fault(Row edge) {
    if (edge.isNullAt(0) || edge.isNullAt(1)) {
      return "has no '" + (edge.isNullAt(0) ? SOURCE : TARGET) + "', but an edge needs both ends";
    }
    return edge.isNullAt(2)
        ? "has no 'weight'. Give it one, or set the job's `defaultWeight`"
        : "has the 'weight' %s, but a weight is a finite number of 0 or more"
            .formatted(NodeIds.show(edge.get(2)));
  }

  /** One column with both ends of each row. */
  Dataset<Row> ends() {
    return rows.select(explode(array(col(SOURCE), col(TARGET))));
  }

  /** The edges that the graph will have. This takes a shuffle. */
  long distinctCount() {
    return rows.where(col(SOURCE).notEqual(col(TARGET)).and(weight.gt(0)))
        .select(least(col(SOURCE), col(TARGET)), greatest(col(SOURCE), col(TARGET)))
        .distinct()
        .count();
  }

  /** The executors look up the numbers of the ends, and the driver builds the graph. */
  Graph graph(Broadcast<NodeIds> ids, long rowCount) {
    boolean withWeights = weighted;
    GraphBuilder builder =
        new GraphBuilder(ids.value().count(), weighted, Monitor.NONE).reserve(rowCount);
    try (StagedRows<long[]> staged =
        new StagedRows<>(
            rows.select(col(SOURCE), col(TARGET), weight),
            ROWS_IN_BLOCK,
            some -> pack(some, ids.value(), withWeights))) {
      staged.fetch(
          block -> {
            for (int at = 0; at < block.length; ) {
              long ends = block[at++];
              double value = withWeights ? Double.longBitsToDouble(block[at++]) : 1;
              builder.addEdge(Pair.low(ends), Pair.high(ends), value);
            }
          });
    }
    return builder.build();
  }

  /** Each edge as a pair, followed by the bits of its weight where it has one. */
  private static long[] pack(List<Row> edges, NodeIds ids, boolean weighted) {
    long[] block = new long[edges.size() * (weighted ? 2 : 1)];
    int at = 0;
    for (Row edge : edges) {
      block[at++] = Pair.of(ids.number(edge.get(0)), ids.number(edge.get(1)));
      if (weighted) {
        block[at++] = Double.doubleToRawLongBits(edge.getDouble(2));
      }
    }
    return block;
  }

  @Override
  public void close() {
    if (!rows.sparkSession().sparkContext().isStopped()) {
      rows.unpersist();
    }
  }
}
