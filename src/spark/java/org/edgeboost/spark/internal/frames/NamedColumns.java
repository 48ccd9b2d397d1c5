package org.edgeboost.spark.internal.frames;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.edgeboost.internal.request.Messages;

/**
 * Finds a user's columns by name, in any letter case. They are then reached by their position,
 * since Spark would parse a name with a dot or a backtick.
 */
public final class NamedColumns {
  private final String subject;
  private final List<String> names;
  private final Dataset<Row> frame;

  /** The subject is what the rows are, such as "edges". */
  public NamedColumns(String subject, Dataset<Row> given) {
    this.subject = subject;
    this.names = List.of(given.columns());
    this.frame =
        given.toDF(IntStream.range(0, names.size()).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  /** The rows, to which alone the columns apply. */
  public Dataset<Row> frame() {
    return frame;
  }

  public List<String> names() {
    return names;
  }

  public boolean has(String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  public Column column(String name) {
    return functions.col("c" + position(name));
  }

  /** The column as a type, with null where a cell is no such value. */
  public Column tryCast(String name, DataType type) {
    return tryCastPlain("c" + position(name), type);
  }

  /** The same for a column whose name is our own. Spark 3 has {@code try_cast} only in SQL. */
  public static Column tryCastPlain(String name, DataType type) {
    return functions.expr("try_cast(" + name + " AS " + type.sql() + ")");
  }

  public DataType type(String name) {
    return frame.schema().fields()[position(name)].dataType();
  }

  /** The user's rows under their own names, with other values in one column. */
  public Dataset<Row> replacing(String name, Column values) {
    return frame.withColumn("c" + position(name), values).toDF(names.toArray(String[]::new));
  }

  private int position(String name) {
    int[] found =
        IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name)).toArray();
    if (found.length == 0) {
      List<String> shown = names.stream().limit(20).map(Messages::show).toList();
      throw refusal(
          "The %s have no column %s. Their columns are %s.", subject, Messages.show(name), shown);
    }
    if (found.length > 1) {
      throw refusal(
          "The %s have %d columns named %s. Keep one.", subject, found.length, Messages.show(name));
    }
    return found[0];
  }
}
