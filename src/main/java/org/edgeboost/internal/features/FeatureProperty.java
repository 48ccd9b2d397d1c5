package org.edgeboost.internal.features;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One property of the nodes, whose values are fetched as they are needed, and on the caller's
 * thread. So long embeddings are never held all at once.
 *
 * @param values a node's value, or null where it has none
 * @param nodeNames how an error names a node
 * @param metric the user's, or null to have one chosen
 */
public record FeatureProperty(
    String name,
    int nodeCount,
    IntFunction<@Nullable Object> values,
    IntFunction<String> nodeNames,
    @Nullable Metric metric) {
  /** A node's value, as numbers or as tags. The other of the two arrays is empty. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Value(int node, Kind kind, boolean isList, double[] numbers, String[] tags) {
    String words() {
      return isList ? "a list of " + kind.many : kind.one;
    }

    /** The ways in which such values can be compared. */
    List<Metric> metrics() {
      Metric asLabels = isList ? Metric.TAGS : Metric.CATEGORY;
      if (kind.isLabel()) {
        return List.of(asLabels);
      } else if (kind.isPoint()) {
        return List.of(Metric.EUCLIDEAN);
      }
      return isList
          ? List.of(Metric.EUCLIDEAN, Metric.SCALED, Metric.COSINE, asLabels)
          : List.of(Metric.EUCLIDEAN, Metric.SCALED, asLabels);
    }
  }

  /** The same, as if some nodes had no value. */
  public FeatureProperty without(IntPredicate hidden) {
    return new FeatureProperty(
        name, nodeCount, node -> hidden.test(node) ? null : values.apply(node), nodeNames, metric);
  }

  /** The same, with a metric that the user gave. */
  public FeatureProperty comparedBy(@Nullable Metric given) {
    return new FeatureProperty(name, nodeCount, values, nodeNames, given);
  }

  /** The same for so many of the nodes, which get new numbers. */
  FeatureProperty of(int count, IntUnaryOperator original) {
    return new FeatureProperty(
        name,
        count,
        node -> values.apply(original.applyAsInt(node)),
        node -> nodeNames.apply(original.applyAsInt(node)),
        metric);
  }

  /** Null where the node lacks the property, or has only blank strings, or an empty list. */
  @Nullable Value valueOf(int node) {
    Object value = values.apply(node);
    if (value == null) {
      return null;
    } else if (value instanceof Place place) {
      Kind kind = place.geographic() ? Kind.GEOGRAPHIC : Kind.CARTESIAN;
      return finite(node, kind, false, place.coordinates());
    }
    Object array = value instanceof List<?> list ? list.toArray() : value;
    if (!array.getClass().isArray()) {
      return ofItems(node, false, new Object[] {value});
    }
    int length = Array.getLength(array);
    // Reflection is slow, and embeddings come as one of these two.
    if (length > 0 && !readsLabels() && array instanceof double[] doubles) {
      return finite(node, Kind.NUMBER, true, doubles.clone());
    } else if (length > 0 && !readsLabels() && array instanceof float[] floats) {
      double[] numbers = new double[length];
      Arrays.setAll(numbers, i -> floats[i]);
      return finite(node, Kind.NUMBER, true, numbers);
    }
    return ofItems(
        node,
        true,
        array instanceof Object[] items
            ? items
            : IntStream.range(0, length).mapToObj(i -> Array.get(array, i)).toArray());
  }

  /** The same, checked against the value of another node. */
  @Nullable Value valueOf(int node, Value like) {
    Value value = valueOf(node);
    if (value != null && (value.kind != like.kind || value.isList != like.isList)) {
      throw differing(value, value.words(), like, like.words(), "be of one type");
    }
    if (value != null && value.numbers.length != like.numbers.length) {
      throw differing(
          value,
          (value.isList ? "a list" : "a point") + " of length " + value.numbers.length,
          like,
          "one of length " + like.numbers.length,
          value.isList ? "have one length, unless its metric is 'tags'" : "have one length");
    }
    return value;
  }

  /** Refuses a given metric that cannot compare such values. */
  void checkMetric(Value value) {
    if (metric != null && !value.metrics().contains(metric)) {
      throw new IllegalArgumentException(
          "%s is %s, which '%s' cannot compare. In `featureMetrics`, give it %s."
              .formatted(
                  subject(value.node),
                  value.words(),
                  metric.word(),
                  value.metrics().stream()
                      .map(one -> "'" + one.word() + "'")
                      .collect(Collectors.joining(" or "))));
    }
  }

  private boolean readsLabels() {
    return metric == Metric.CATEGORY || metric == Metric.TAGS;
  }

  private @Nullable Value ofItems(int node, boolean isList, Object[] all) {
    Object[] items = Arrays.stream(all).filter(item -> !isBlank(item)).toArray();
    if (items.length == 0) {
      return null;
    }
    Kind kind = Kind.of(items[0]);
    if (kind == null
        || kind.isPoint()
        || (isList && kind == Kind.BOOLEAN)
        || (kind != Kind.STRING && items.length < all.length)
        || Arrays.stream(items).anyMatch(item -> Kind.of(item) != kind)) {
      throw new IllegalArgumentException(
          subject(node)
              + (isList
                  ? " is a list that holds neither only numbers nor only strings, dates, times or"
                      + " durations."
                  : " is of a type that cannot be compared. A feature is a number, a string, a"
                      + " boolean, a point, a date, a time, a duration or a list. For a VECTOR, store a copy made with"
                      + " toFloatList()."));
    }
    if (kind.isLabel()) {
      String[] tags = Arrays.stream(items).map(Object::toString).toArray(String[]::new);
      return new Value(node, kind, isList, new double[0], tags);
    }
    Value value =
        finite(node, kind, isList, Arrays.stream(items).mapToDouble(Kind::number).toArray());
    if (readsLabels()) {
      String[] tags = Arrays.stream(items).map(FeatureProperty::label).toArray(String[]::new);
      return new Value(node, kind, isList, new double[0], tags);
    }
    return value;
  }

  /** Spreadsheets also leave spaces that do not break. */
  private static boolean isBlank(@Nullable Object item) {
    if (!(item instanceof String || item instanceof Character)) {
      return false;
    }
    String text = item.toString();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** 7 and 7.0 are one code, and a long one keeps all its digits. */
  private static String label(Object item) {
    double number = Kind.number(item);
    if (item instanceof Long) {
      return item.toString();
    }
    return number == (double) (long) number ? Long.toString((long) number) : "" + number;
  }

  private Value finite(int node, Kind kind, boolean isList, double[] numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException(
            "%s %s %s, but its numbers must be finite. Where a node has no value, leave it out."
                .formatted(subject(node), isList || kind.isPoint() ? "holds" : "is", number));
      }
    }
    return new Value(node, kind, isList, numbers, new String[0]);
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
