package org.edgeboost.internal.features;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One property of the nodes, whose values are fetched as they are needed, and on the caller's
 * thread. So long embeddings are never held all at once.
 *
 * @param values a node's value, or null where it has none
 * @param nodeNames how an error names a node
 */
public record FeatureProperty(
    String name,
    int nodeCount,
    IntFunction<@Nullable Object> values,
    IntFunction<String> nodeNames) {
  /** What a value is. All values of a property are of one type. */
  enum Type {
    NUMBER("a number"),
    NUMBERS("a list of numbers"),
    STRING("a string"),
    BOOLEAN("a boolean"),
    STRINGS("a list of strings");

    private final String words;

    Type(String words) {
      this.words = words;
    }
  }

  /** A node's value, as numbers or as tags. The other of the two arrays is empty. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Value(int node, Type type, double[] numbers, String[] tags) {}

  /** The same, as if some nodes had no value. */
  public FeatureProperty without(IntPredicate hidden) {
    return new FeatureProperty(
        name, nodeCount, node -> hidden.test(node) ? null : values.apply(node), nodeNames);
  }

  /** Null where the node lacks the property, or has an empty list. */
  @Nullable Value valueOf(int node) {
    Object value = values.apply(node);
    if (value == null) {
      return null;
    }
    if (value instanceof Number number) {
      return finite(node, Type.NUMBER, new double[] {number.doubleValue()});
    }
    if (value instanceof String || value instanceof Character || value instanceof Boolean) {
      Type type = value instanceof Boolean ? Type.BOOLEAN : Type.STRING;
      return new Value(node, type, new double[0], new String[] {value.toString()});
    }
    Object array = value instanceof List<?> list ? list.toArray() : value;
    if (!array.getClass().isArray()) {
      throw unusable(node, "a " + value.getClass().getSimpleName());
    }
    return Array.getLength(array) == 0 ? null : ofArray(node, array);
  }

  /** The same, checked against the value of another node. */
  @Nullable Value valueOf(int node, Value like) {
    Value value = valueOf(node);
    if (value != null && value.type != like.type) {
      throw differing(value, value.type.words, like, like.type.words, "be of one type");
    }
    if (value != null && value.numbers.length != like.numbers.length) {
      throw differing(
          value,
          "a list of length " + value.numbers.length,
          like,
          "one of length " + like.numbers.length,
          "have one length");
    }
    return value;
  }

  private Value ofArray(int node, Object array) {
    double[] numbers = new double[Array.getLength(array)];
    // Reflection is slow, and embeddings come as one of these two.
    if (array instanceof double[] doubles) {
      System.arraycopy(doubles, 0, numbers, 0, numbers.length);
    } else if (array instanceof float[] floats) {
      Arrays.setAll(numbers, i -> floats[i]);
    } else {
      Object[] items = new Object[numbers.length];
      Arrays.setAll(items, i -> Array.get(array, i));
      if (Arrays.stream(items)
          .allMatch(item -> item instanceof String || item instanceof Character)) {
        String[] tags = Arrays.stream(items).map(Object::toString).toArray(String[]::new);
        return new Value(node, Type.STRINGS, new double[0], tags);
      }
      if (!Arrays.stream(items).allMatch(Number.class::isInstance)) {
        throw unusable(node, "a list that holds neither only numbers nor only strings");
      }
      Arrays.setAll(numbers, i -> ((Number) items[i]).doubleValue());
    }
    return finite(node, Type.NUMBERS, numbers);
  }

  private Value finite(int node, Type type, double[] numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException(
            "%s %s %s, but its numbers must be finite. Where a node has no value, leave it out."
                .formatted(subject(node), type == Type.NUMBER ? "is" : "holds", number));
      }
    }
    return new Value(node, type, numbers, new String[0]);
  }

  private IllegalArgumentException unusable(int node, String what) {
    return new IllegalArgumentException(
        "%s is %s, but a feature is a number, a string, a boolean, or a list of numbers or of strings."
            .formatted(subject(node), what));
  }

  private IllegalArgumentException differing(
      Value value, String what, Value other, String otherWhat, String rule) {
    return new IllegalArgumentException(
        "%s is %s, but that of node %s is %s. All its values must %s."
            .formatted(subject(value.node), what, nodeNames.apply(other.node), otherWhat, rule));
  }

  private String subject(int node) {
    return "The feature property '%s' of node %s".formatted(name, nodeNames.apply(node));
  }
}
