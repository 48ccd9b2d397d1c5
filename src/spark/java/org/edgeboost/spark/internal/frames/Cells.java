package org.edgeboost.spark.internal.frames;

import java.util.List;
import org.apache.spark.sql.Row;
import org.edgeboost.NodeFeatures;
import org.jspecify.annotations.Nullable;

/** The cells of rows as plain Java values. */
public final class Cells {
  private Cells() {}

  /** A cell is null where Spark's is. */
  static Object[][] of(List<Row> rows) {
    Object[][] block = new Object[rows.size()][];
    for (int i = 0; i < block.length; i++) {
      Row row = rows.get(i);
      block[i] = new Object[row.length()];
      for (int column = 0; column < row.length(); column++) {
        Object cell = row.get(column);
        if (cell instanceof scala.collection.Seq) {
          cell = compact(row.getList(column));
        }
        block[i][column] = cell instanceof Row fields ? place(fields) : cell;
      }
    }
    return block;
  }

  /** The only struct that a table of nodes may have. */
  private static @Nullable Object place(Row fields) {
    return fields.getAs("latitude") instanceof Number latitude
            && fields.getAs("longitude") instanceof Number longitude
        ? NodeFeatures.place(latitude.doubleValue(), longitude.doubleValue())
        : null;
  }

  /** An embedding as boxed numbers would take several times the heap. */
  private static Object compact(List<?> items) {
    if (items.stream().allMatch(Float.class::isInstance)) {
      float[] floats = new float[items.size()];
      int at = 0;
      for (Object item : items) {
        floats[at++] = (Float) item;
      }
      return floats;
    }
    if (items.stream().allMatch(Long.class::isInstance)) {
      // A list of ids would lose digits as doubles.
      return items.stream().mapToLong(Long.class::cast).toArray();
    }
    return items.stream().allMatch(Number.class::isInstance)
        ? items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray()
        : items.toArray();
  }

  /** Null where the text is no whole number that fits a long. */
  public static @Nullable Long whole(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
