package org.edgeboost.internal.features;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.features.FeatureProperty.Value;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how numbers are compared, from a sample of them: by what they look like, unless another
 * metric fits the edges clearly better.
 */
final class MetricChoice {
  private static final int SAMPLED_NUMBERS = 1 << 19;
  private static final int SAMPLED_ROWS = 1 << 13;

  /** Units differ where the widest position spreads so many times as far as the narrow ones. */
  private static final double OTHER_UNIT = 5;

  /** The same for values about zero, since principal components differ widely on one scale. */
  private static final double OTHER_UNIT_ABOUT_ZERO = 1000;

  /** The positions of a learned embedding differ less. */
  private static final double UNEVEN = 3;

  /** A position is about zero where at least this share of its values has each sign. */
  private static final double EACH_SIGN = 0.1;

  /** Vectors were normalised where their lengths hold less than this share of the variance. */
  private static final double ONE_LENGTH = 1e-4;

  /** By so much of the area under the ROC curve, the edges overrule the look of the values. */
  private static final double CLEARLY_BETTER = 0.02;

  private static final double STANDARD_ERRORS = 2;

  private final FeatureProperty property;
  private final Value first;
  private final Monitor monitor;
  private final int length;
  private final List<double[]> sample = new ArrayList<>();

  /** Samples the nodes in this order. */
  MetricChoice(FeatureProperty property, Value first, int[] order, Monitor monitor) {
    this.property = property;
    this.first = first;
    this.monitor = monitor;
    length = first.numbers().length;
    for (int i = 0; i < order.length && sample.size() < rowCount(length); i++) {
      double[] numbers = numbersOf(order[i]);
      if (numbers != null) {
        sample.add(numbers);
      }
    }
  }

  private static int rowCount(int length) {
    return Math.max(2, Math.min(SAMPLED_ROWS, SAMPLED_NUMBERS / length));
  }

  /** The sample of nodes and that of edges, each as doubles and as floats, and their test. */
  static long bytes(long nodeCount, int length) {
    return 6 * Embedding.bytes(Math.min(4 * nodeCount, rowCount(length)), length) + Homophily.BYTES;
  }

  Scale choose(Graph observed, long seed) {
    if (property.metric() != null || !first.isList() || length == 1) {
      return scale(Objects.requireNonNullElse(property.metric(), Metric.EUCLIDEAN));
    }
    if (haveOneLength()) {
      return scale(Metric.COSINE);
    }
    return fittest(scale(byLook()), sampledEdges(observed, new SplittableRandom(seed)), seed);
  }

  private Metric byLook() {
    double[] spreads = new double[length];
    int aboutZero = 0;
    long zeros = 0;
    for (int i = 0; i < length; i++) {
      double[] values = Scale.column(sample, i);
      spreads[i] = Scale.spread(values);
      boolean bothSigns =
          Scale.quantile(values, EACH_SIGN) < 0 && Scale.quantile(values, 1 - EACH_SIGN) > 0;
      aboutZero += bothSigns ? 1 : 0;
      zeros += Arrays.stream(values).filter(value -> value == 0).count();
    }
    double[] varying = Arrays.stream(spreads).filter(spread -> spread > 0).toArray();
    double unevenness = Scale.quantile(varying, 1) / Scale.quantile(varying, 0.25);
    boolean few =
        Embedding.areFew(
            sample.stream().map(Scale::direction).filter(Objects::nonNull).toList(), length);
    // Counts of words or purchases are mostly zeros, and differ in spread on one scale.
    if (!few && 2 * zeros > (long) length * sample.size()) {
      return Metric.COSINE;
    } else if (unevenness > (2 * aboutZero > length ? OTHER_UNIT_ABOUT_ZERO : OTHER_UNIT)) {
      return Metric.SCALED;
    }
    return few || unevenness > UNEVEN ? Metric.EUCLIDEAN : Metric.COSINE;
  }

  private Scale scale(Metric metric) {
    monitor.checkCancelled();
    return new Scale(metric, sample, first.kind().isAmount());
  }

  private boolean haveOneLength() {
    List<double[]> rows =
        sample.stream().filter(row -> Arrays.stream(row).anyMatch(x -> x != 0)).toList();
    double[] lengths =
        rows.stream()
            .mapToDouble(row -> Math.sqrt(Arrays.stream(row).map(x -> x * x).sum()))
            .toArray();
    return variance(lengths)
        < ONE_LENGTH
            * IntStream.range(0, length).mapToDouble(i -> variance(Scale.column(rows, i))).sum();
  }

  static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElse(0);
  }

  /** The numbers at the two ends of some distinct edges, one after the other. */
  private List<double[]> sampledEdges(Graph graph, SplittableRandom random) {
    List<double[]> ends = new ArrayList<>();
    LongHashSet seen = new LongHashSet();
    long tries = Math.min(2L * rowCount(length), 4L * graph.edgeCount());
    long most = Math.min(4L * graph.nodeCount(), rowCount(length));
    for (int i = 0; i < tries && ends.size() + 2 <= most; i++) {
      int node = graph.neighbor(random.nextInt(2 * graph.edgeCount()));
      double[] own = numbersOf(node);
      if (own != null) {
        int next = graph.neighbor(random.nextInt(graph.start(node), graph.end(node)));
        int other = Homophily.orBeyond(next, at -> numbersOf(at) != null, graph, random);
        double[] others = other == node ? null : numbersOf(other);
        if (others != null && seen.add(Pair.of(node, other))) {
          ends.addAll(List.of(own, others));
        }
      }
    }
    return ends;
  }

  private Scale fittest(Scale byLook, List<double[]> ends, long seed) {
    if (ends.size() < 2 * Homophily.LEAST_PAIRS) {
      return byLook;
    }
    GraphBuilder builder = new GraphBuilder(ends.size());
    for (int end = 0; end < ends.size(); end += 2) {
      builder.addEdge(end, end + 1);
    }
    Graph pairs = builder.build();
    Homophily usual = fit(byLook, ends, pairs, seed);
    double toBeat = usual.lead() + Math.max(CLEARLY_BETTER, STANDARD_ERRORS * usual.error());
    Scale best = byLook;
    for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.COSINE, Metric.SCALED)) {
      if (metric != byLook.metric) {
        Scale scale = scale(metric);
        Homophily fit = fit(scale, ends, pairs, seed);
        if (fit.isSignificant() && fit.lead() > toBeat) {
          best = scale;
          toBeat = fit.lead();
        }
      }
    }
    return best;
  }

  private Homophily fit(Scale scale, List<double[]> ends, Graph pairs, long seed) {
    float[] @Nullable [] rows = new float[ends.size()][];
    for (int end = 0; end < rows.length; end++) {
      rows[end] = scale.row(ends.get(end));
    }
    return Homophily.of(scale.embedding(rows, length, monitor), pairs, seed, monitor);
  }

  private double @Nullable [] numbersOf(int node) {
    monitor.checkCancelled();
    Value value = property.valueOf(node, first);
    return value == null ? null : value.numbers();
  }
}
