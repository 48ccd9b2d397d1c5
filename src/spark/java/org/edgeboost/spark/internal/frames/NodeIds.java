package org.edgeboost.spark.internal.frames;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.edgeboost.internal.request.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The user's ids in rising order. A node's number is the place of its id.
 *
 * <p>Kryo hands them to Java's serialisation, for which their heap is estimated. Its own table of
 * the objects that it has written doubles wherever hashes collide, until its size overflows.
 */
@DefaultSerializer(JavaSerializer.class)
final class NodeIds implements Serializable {
  private static final long serialVersionUID = 1;

  /** An id's object and its place in the array. */
  private static final int ID_BYTES = 56;

  /** An entry of the table, its slot, and the boxed number. */
  private static final int ENTRY_BYTES = 56;

  private final Object[] ids;
  private transient volatile @Nullable Map<Object, Integer> numbers;

  NodeIds(Object[] ids) {
    this.ids = ids;
  }

  /** The heap of so many ids, which take so many bytes when serialised, and of their broadcast. */
  static long bytes(long nodeCount, long serialisedBytes) {
    return (ID_BYTES + ENTRY_BYTES) * nodeCount + 2 * serialisedBytes;
  }

  int count() {
    return ids.length;
  }

  Object id(int node) {
    return ids[node];
  }

  int number(Object id) {
    Map<Object, Integer> table = numbers;
    Integer number = (table == null ? table() : table).get(key(id));
    if (number == null) {
      throw Messages.refusal(
          "The node %s was not there when the input was first read. Save the input, and run on that.",
          show(id));
    }
    return number;
  }

  private synchronized Map<Object, Integer> table() {
    Map<Object, Integer> table = numbers;
    if (table == null) {
      table = new HashMap<>(ids.length / 3 * 4 + 4);
      for (int node = 0; node < ids.length; node++) {
        table.put(key(ids[node]), node);
      }
      numbers = table;
    }
    return table;
  }

  /** Is equal where Spark holds two ids equal: for the same bytes, and for 0.0 and -0.0. */
  private static Object key(Object id) {
    if (id instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    if (id instanceof Double || id instanceof Float) {
      return ((Number) id).doubleValue() + 0.0;
    }
    return id;
  }

  /** An id or another cell, for a message. */
  static String show(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return Messages.shortened("0x" + HexFormat.of().formatHex(bytes));
    }
    boolean plain = value == null || value instanceof Number || value instanceof Boolean;
    return plain || value instanceof Date || value instanceof Temporal
        ? String.valueOf(value)
        : Messages.show(String.valueOf(value));
  }
}
