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

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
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
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.Messages;

/** The user's edges, which are read from their source once, checked, and built into a graph. */
public final class EdgeTable implements AutoCloseable {
  public static final String SOURCE = "source";
  public static final String TARGET = "target";
  public static final String WEIGHT = "weight";
  public static final String TYPE = "type";

  /** What stands for the type of the rows that have none, or whose type is of no use. */
  private static final String NO_TYPE = "(none)";

  private static final int ROWS_IN_BLOCK = 8192;

  private final Dataset<Row> rows;
  private final Configuration keys;
  private final boolean weighted;
  private final boolean typed;

  /** The weight as a number, which is null where the cell holds none. */
  private final Column weight;

  EdgeTable(NamedColumns given, DataType idType, Configuration keys) {
    this.keys = keys;
    Optional<Double> defaultWeight = keys.find(Keys.DEFAULT_WEIGHT);
    typed = readsTypes(given, keys);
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
    Column number = NamedColumns.tryCastPlain(WEIGHT, DataTypes.DoubleType);
    Column filled =
        defaultWeight.isEmpty()
            ? number
            : when(col(WEIGHT).isNull(), defaultWeight.get()).otherwise(number);
    // A decision is no edge, whatever stands in its place for a weight.
    weight = when(col(TYPE).isInCollection(keys.decisionTypes()), 0.0).otherwise(filled);
    Column type = typed ? given.column(TYPE).cast(DataTypes.StringType) : lit(NO_TYPE);
    rows =
        given
            .frame()
            .select(
                given.column(SOURCE).cast(idType).as(SOURCE),
                given.column(TARGET).cast(idType).as(TARGET),
                (weighted ? given.column(WEIGHT) : lit(1.0)).as(WEIGHT),
                coalesce(type, lit(NO_TYPE)).as(TYPE))
            // On disk, since the heaps are promised to the graph.
            .persist(StorageLevel.DISK_ONLY());
  }

  /** Whether the run takes the column of types. It must be there where a key names a type. */
  public static boolean readsTypes(NamedColumns given, Configuration keys) {
    return !namedTypes(keys).isEmpty()
        || (KnowledgeCollector.keepsTypesApart(keys) && given.has(TYPE));
  }

  private static List<String> namedTypes(Configuration keys) {
    return Stream.concat(keys.decisionTypes().stream(), keys.weightedTypes().stream()).toList();
  }

  /** The number of rows of each type. Refuses a key that names another. */
  Map<String, Long> countByType(long rowCount) {
    if (!typed) {
      return Map.of(NO_TYPE, rowCount);
    }
    Map<String, Long> counts = new TreeMap<>();
    for (Row row : rows.groupBy(TYPE).count().collectAsList()) {
      counts.put(row.getString(0), row.getLong(1));
    }
    for (String type : namedTypes(keys)) {
      if (!counts.containsKey(type)) {
        throw refusal(
            "The column 'type' of the edges has no %s. %s",
            Messages.show(type), Messages.suggest(type, counts.keySet()));
      }
    }
    return counts;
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
  Graph graph(
      Broadcast<NodeIds> ids, long rowCount, List<String> types, KnowledgeCollector knowledge) {
    boolean withWeights = weighted;
    boolean withTypes = typed;
    List<String> decisionTypes = keys.decisionTypes();
    GraphBuilder builder =
        new GraphBuilder(ids.value().count(), weighted, Monitor.NONE).reserve(rowCount);
    try (StagedRows<long[]> staged =
        new StagedRows<>(
            rows.select(col(SOURCE), col(TARGET), weight, col(TYPE)),
            ROWS_IN_BLOCK,
            some -> pack(some, ids.value(), withWeights, withTypes ? types : List.of()))) {
      staged.fetch(
          block -> {
            for (int at = 0; at < block.length; ) {
              int source = (int) (block[at] >>> Integer.SIZE);
              int target = (int) block[at++];
              double value = withWeights ? Double.longBitsToDouble(block[at++]) : 1;
              String type = withTypes ? types.get((int) block[at++]) : NO_TYPE;
              if (decisionTypes.contains(type)) {
                knowledge.addDecision(source, target, type);
              } else {
                builder.addEdge(source, target, value);
                knowledge.addEdge(source, target, type, value);
              }
            }
          });
    }
    return builder.build();
  }

  /** Each edge as its ends, the bits of any weight, and its place among any sorted types. */
  private static long[] pack(List<Row> edges, NodeIds ids, boolean weighted, List<String> types) {
    long[] block = new long[edges.size() * ((weighted ? 2 : 1) + (types.isEmpty() ? 0 : 1))];
    int at = 0;
    for (Row edge : edges) {
      block[at++] = (long) ids.number(edge.get(0)) << Integer.SIZE | ids.number(edge.get(1));
      if (weighted) {
        block[at++] = Double.doubleToRawLongBits(edge.getDouble(2));
      }
      if (!types.isEmpty()) {
        block[at++] = Collections.binarySearch(types, edge.getString(3));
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
