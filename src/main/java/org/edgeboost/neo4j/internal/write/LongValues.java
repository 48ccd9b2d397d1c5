package org.edgeboost.neo4j.internal.write;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.memory.Measurable;

/**
 * The heap that a commit takes for values that are too long for a property record. To change one
 * property of an entity, or to delete it, Neo4j loads the long values beside that property, and
 * copies them. Which lie beside it cannot be asked, so all count.
 */
final class LongValues {
  /** Measured on 5.26 for every kind of value: 3.0 are charged, and 3.4 are in use. */
  private static final double HEAP_FOR_EACH_BYTE = 3.5;

  /** Up to this length a value stays in its record. */
  private static final int SHORT_BYTES = 24;

  private static final int BYTES_IN_PIECE = 120;

  /** The most for a point, a time or a duration in a list. */
  private static final int OTHER_BYTES = 32;

  private LongValues() {}

  /** 0 where the entity has been deleted. */
  static long heapBytes(Entity entity) {
    try {
      return heapBytes(entity.getAllProperties().values());
    } catch (NotFoundException e) {
      return 0;
    }
  }

  static long heapBytes(Collection<Object> values) {
    long pieces = 0;
    for (Object value : values) {
      pieces += isLong(value) ? 1 + storedBytes(value) / BYTES_IN_PIECE : 0;
    }
    return (long) (HEAP_FOR_EACH_BYTE * BYTES_IN_PIECE * pieces);
  }

  static boolean isLong(Object value) {
    return storedBytes(value) > SHORT_BYTES;
  }

  private static long storedBytes(Object value) {
    if (value instanceof String text) {
      return text.getBytes(StandardCharsets.UTF_8).length;
    }
    if (value instanceof String[] texts) {
      return Arrays.stream(texts).mapToLong(text -> Integer.BYTES + storedBytes(text)).sum();
    }
    if (value instanceof long[] numbers) {
      // Each takes as many bits as the widest.
      long widest = Arrays.stream(numbers).reduce(1, (a, b) -> a | b);
      return (long) numbers.length * (Long.SIZE - Long.numberOfLeadingZeros(widest)) / Byte.SIZE;
    }
    if (value.getClass().isArray()) {
      return (long) Array.getLength(value) * elementBytes(value);
    }
    // A VECTOR, which 5.26 has no type for, comes as Neo4j's own value.
    return value instanceof Measurable vector ? vector.estimatedHeapUsage() : 0;
  }

  private static int elementBytes(Object array) {
    return switch (array.getClass().getComponentType().getName()) {
      case "boolean", "byte" -> Byte.BYTES;
      case "char", "short" -> Short.BYTES;
      case "int", "float" -> Integer.BYTES;
      case "double" -> Double.BYTES;
      default -> OTHER_BYTES;
    };
  }
}
