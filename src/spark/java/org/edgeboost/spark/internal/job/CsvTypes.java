package org.edgeboost.spark.internal.job;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.bool_and;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.from_json;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.when;
import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.edgeboost.spark.internal.frames.NamedColumns;

/** Finds out what the text in a column of CSV stands for. */
final class CsvTypes {
  private CsvTypes() {}

  /**
   * Whether all ids are integers, so that 9 comes before 10. Text counts only where it is exactly
   * how its number is written, since 007 and 7 are two nodes. Refuses ids that were not decoded,
   * which could make one node of two.
   */
  static boolean areIntegers(NamedColumns columns, String... names) {
    Column id = col("id");
    Column written = NamedColumns.tryCastPlain("id", DataTypes.LongType).cast(DataTypes.StringType);
    Row found =
        columns
            .frame()
            .select(
                explode(array(Stream.of(names).map(columns::column).toArray(Column[]::new)))
                    .as("id"))
            .agg(bool_and(written.eqNullSafe(id)), max(when(id.contains("\uFFFD"), id)))
            .first();
    if (!found.isNullAt(1)) {
      throw refusal(
          "The name %s is not in the expected encoding. Give it, as in charset=windows-1252.",
          show(found.get(1)));
    }
    return found.isNullAt(0) || found.getBoolean(0);
  }

  /**
   * Makes numbers, dates, or lists as in JSON, of a column all of whose cells are such or empty.
   */
  static Dataset<Row> withFeature(Dataset<Row> nodes, String name) {
    NamedColumns columns = new NamedColumns("nodes", nodes);
    Column text = columns.column(name);
    List<Column> readings =
        List.of(
            columns.tryCast(name, DataTypes.DoubleType),
            when(
                text.rlike("^\\d{4}-\\d\\d-\\d\\d"),
                columns.tryCast(name, DataTypes.TimestampType)),
            // Spark 3.5 fails where it is asked for the number in a string.
            when(
                text.rlike("^\\[[^\"']*$"),
                from_json(text, DataTypes.createArrayType(DataTypes.DoubleType))),
            when(
                text.startsWith("["),
                from_json(text, DataTypes.createArrayType(DataTypes.StringType))));
    Row fits =
        columns
            .frame()
            .select(
                readings.stream()
                    .map(
                        reading ->
                            bool_and(
                                text.isNull().or(text.rlike("^\\s*$")).or(reading.isNotNull())))
                    .toArray(Column[]::new))
            .first();
    for (int i = 0; i < readings.size(); i++) {
      if (!fits.isNullAt(i) && fits.getBoolean(i)) {
        return columns.replacing(name, readings.get(i));
      }
    }
    return nodes;
  }

  static Dataset<Row> withIntegers(Dataset<Row> rows, String name) {
    NamedColumns columns = new NamedColumns("rows", rows);
    return columns.replacing(name, columns.column(name).cast(DataTypes.LongType));
  }

  /** A cell that is no number counts as missing. */
  static Dataset<Row> withNumbers(Dataset<Row> nodes, String name) {
    NamedColumns columns = new NamedColumns("nodes", nodes);
    return columns.replacing(name, columns.tryCast(name, DataTypes.DoubleType));
  }
}
