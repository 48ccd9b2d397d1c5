package org.edgeboost.spark.internal.frames;

import static org.apache.spark.sql.functions.col;
import static org.edgeboost.internal.request.Messages.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.AnsiIntervalType;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.jspecify.annotations.Nullable;

/** The user's table of nodes, which has a row for each node at most. */
public final class NodeTable {
  public static final String NODE = "node";

  private final NamedColumns given;
  private final List<String> features;
  private final @Nullable String seed;
  private final List<String> known;

  /** The keys name any columns of earlier communities, known groups, distinct values and sizes. */
  public NodeTable(Dataset<Row> nodes, List<String> features, Configuration keys) {
    this.given = new NamedColumns("nodes", nodes);
    this.features = features;
    seed = keys.find(Keys.SEED_PROPERTY).orElse(null);
    known = knownColumns(keys);
    for (String feature : features) {
      checkFeature(feature, given.type(feature));
    }
  }

  /** The columns that say what is known of the nodes. */
  public static List<String> knownColumns(Configuration keys) {
    return Stream.of(Keys.KNOWN_PROPERTY, Keys.DISTINCT_PROPERTY, Keys.NODE_SIZE_PROPERTY)
        .flatMap(key -> keys.find(key).stream())
        .toList();
  }

  private static void checkFeature(String name, DataType type) {
    DataType item = type instanceof ArrayType array ? array.elementType() : type;
    if (!(item instanceof NumericType
        || item instanceof StringType
        || item instanceof DatetimeType
        || item instanceof AnsiIntervalType
        || type instanceof BooleanType
        || isPlace(type))) {
      throw refusal(
          "The column %s has the type %s, but a feature is a number, a string, a boolean, a date,"
              + " an interval, a struct of latitude and longitude, or an"
              + " array of numbers or of strings. For a vector of MLlib, use vector_to_array.",
          Messages.show(name), type.simpleString());
    }
  }

  private static boolean isPlace(DataType type) {
    return type instanceof StructType struct
        && Arrays.stream(struct.fields())
                .filter(field -> field.dataType() instanceof NumericType)
                .filter(field -> field.name().matches("latitude|longitude"))
                .count()
            == 2;
  }

  DataType idType() {
    return given.type(NODE);
  }

  List<String> features() {
    return features;
  }

  List<String> known() {
    return known;
  }

  @Nullable String seed() {
    return seed;
  }

  /** The one column of ids, once it is checked. */
  Dataset<Row> ids(DataType idType) {
    Dataset<Row> ids = given.frame().select(given.column(NODE).cast(idType).as(NODE));
    List<Row> faults =
        ids.groupBy(NODE).count().where(col(NODE).isNull().or(col("count").gt(1))).takeAsList(1);
    if (faults.isEmpty()) {
      return ids;
    }
    Row fault = faults.get(0);
    throw fault.isNullAt(0)
        ? refusal("The nodes have a row with no 'node'. Rows with this fault: %d.", fault.get(1))
        : refusal(
            "The nodes have %d rows for %s. Keep one.", fault.get(1), NodeIds.show(fault.get(0)));
  }

  /** The id, the seed or null, the features, and then what is known. */
  Dataset<Row> values(DataType idType) {
    List<Column> columns = new ArrayList<>();
    columns.add(given.column(NODE).cast(idType));
    columns.add(seed == null ? functions.lit(null) : given.column(seed));
    features.forEach(feature -> columns.add(given.column(feature)));
    known.forEach(name -> columns.add(given.column(name)));
    return given.frame().select(columns.toArray(Column[]::new));
  }
}
