package org.edgeboost.spark.internal.frames;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Makes a DataFrame of what the driver knows. Each partition is a few arrays in a broadcast of its
 * own, so an executor fetches only what it reads, and the driver makes no rows. Spark drops those
 * broadcasts once the DataFrame is garbage.
 */
final class FrameBuilder {
  /** Becomes a null in a column of integers, as NaN does in one of floats. */
  static final long NULL = Long.MIN_VALUE;

  private static final int ROWS_IN_PARTITION = 1 << 20;

  private final Numbering numbering;
  private final List<Function<int[], Object>> columns = new ArrayList<>();
  private StructType schema = new StructType();

  FrameBuilder(Numbering numbering) {
    this.numbering = numbering;
  }

  /** A column of nodes, which appear as their ids. */
  FrameBuilder nodes(String name, IntUnaryOperator ofRow) {
    return add(name, numbering.idType(), rows -> IntStream.of(rows).map(ofRow).toArray());
  }

  FrameBuilder integers(String name, IntToLongFunction ofRow) {
    return add(name, DataTypes.LongType, rows -> IntStream.of(rows).mapToLong(ofRow).toArray());
  }

  FrameBuilder floats(String name, IntToDoubleFunction ofRow) {
    return add(name, DataTypes.DoubleType, rows -> IntStream.of(rows).mapToDouble(ofRow).toArray());
  }

  FrameBuilder objects(String name, DataType type, IntFunction<@Nullable Object> ofRow) {
    return add(name, type, rows -> IntStream.of(rows).mapToObj(ofRow).toArray());
  }

  private FrameBuilder add(String name, DataType type, Function<int[], Object> values) {
    schema = schema.add(name, type);
    columns.add(values);
    return this;
  }

  /** Has those of the rows 0 to {@code rowCount} - 1 that are kept, in that order. */
  Dataset<Row> build(int rowCount, IntPredicate kept) {
    JavaSparkContext spark = numbering.context();
    List<Broadcast<Object[]>> partitions = new ArrayList<>();
    for (int from = 0; from == 0 || from < rowCount; from += ROWS_IN_PARTITION) {
      int to = Math.min(rowCount, from + ROWS_IN_PARTITION);
      int[] rows = IntStream.range(from, to).filter(kept).toArray();
      partitions.add(spark.broadcast(columns.stream().map(values -> values.apply(rows)).toArray()));
    }
    Broadcast<NodeIds> ids = numbering.ids();
    JavaRDD<Row> rows =
        spark
            .parallelize(IntStream.range(0, partitions.size()).boxed().toList(), partitions.size())
            .flatMap(partition -> rows(partitions.get(partition).value(), ids.value()));
    return numbering.session().createDataFrame(rows, schema);
  }

  private static Iterator<Row> rows(Object[] columns, NodeIds ids) {
    return IntStream.range(0, Array.getLength(columns[0]))
        .mapToObj(
            row -> {
              @Nullable Object[] cells = new Object[columns.length];
              for (int column = 0; column < cells.length; column++) {
                cells[column] = cell(columns[column], row, ids);
              }
              return RowFactory.create(cells);
            })
        .iterator();
  }

  private static @Nullable Object cell(Object column, int row, NodeIds ids) {
    if (column instanceof int[] nodes) {
      return ids.id(nodes[row]);
    }
    if (column instanceof Object[] objects) {
      return objects[row];
    }
    if (column instanceof long[] integers) {
      return integers[row] == NULL ? null : integers[row];
    }
    double value = ((double[]) column)[row];
    return Double.isNaN(value) ? null : value;
  }
}
