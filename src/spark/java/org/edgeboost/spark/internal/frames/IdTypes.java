package org.edgeboost.spark.internal.frames;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;

/** Decides the one type of the nodes' ids. */
public final class IdTypes {
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private IdTypes() {}

  public static boolean isInteger(DataType type) {
    return INTEGERS.contains(type);
  }

  /**
   * Only integers are widened. Spark's own rules would round large integers beside floats, and take
   * the text '007' for 7, and so make one node of two.
   *
   * @param columns the type of each column of ids, by its name
   */
  static DataType common(Map<String, DataType> columns) {
    columns.forEach(
        (name, type) -> {
          // Spark 3 has no class for a variant.
          if (!(type instanceof AtomicType) || type.typeName().equals("variant")) {
            throw refusal(
                "The column '%s' has the type %s, but an id must be atomic, such as a number or text.",
                name, type.simpleString());
          }
        });
    // Texts are compared by their bytes, whatever their collation.
    List<DataType> types =
        columns.values().stream()
            .map(type -> type instanceof StringType ? DataTypes.StringType : type)
            .distinct()
            .toList();
    if (types.size() == 1) {
      return types.get(0);
    }
    if (types.stream().allMatch(IdTypes::isInteger)) {
      return DataTypes.LongType;
    }
    throw refusal(
        "The ids must have one type, but %s. Cast them to one.",
        columns.entrySet().stream()
            .map(column -> "'" + column.getKey() + "' is " + column.getValue().simpleString())
            .collect(Collectors.joining(" and ")));
  }
}
