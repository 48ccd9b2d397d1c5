package org.edgeboost;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.links.LabelPairs;
import org.edgeboost.internal.links.LinkEnds;
import org.edgeboost.internal.links.LinkLimits;
import org.edgeboost.internal.problem.NodeSubset;
import org.jspecify.annotations.Nullable;

/**
 * Which missing links are asked for. Its functions are asked once for each node, on the thread that
 * calls {@link EdgeBoost#links}.
 */
public final class LinkSettings {
  private final LinkLimits limits;
  private final IntFunction<? extends Collection<String>> labels;
  private final IntPredicate sources;
  private final @Nullable IntPredicate targets;

  private LinkSettings(Builder builder) {
    limits = new LinkLimits(builder.topK, builder.topN, builder.minProbability);
    labels = builder.labels;
    sources = builder.sources;
    targets = builder.targets;
  }

  /** Starts with ten links for each node. */
  public static Builder builder() {
    return new Builder();
  }

  /** How many links are asked for. */
  @Internal
  public LinkLimits limits() {
    return limits;
  }

  /** Where they may start and end in a graph. */
  @Internal
  public LinkEnds ends(Graph graph, Monitor monitor) {
    return new LinkEnds(
        new LabelPairs(graph, labels, monitor),
        NodeSubset.of(graph.nodeCount(), sources),
        targets == null ? null : NodeSubset.of(graph.nodeCount(), targets));
  }

  /** Collects the settings. */
  public static final class Builder {
    private OptionalInt topK = OptionalInt.empty();
    private OptionalInt topN = OptionalInt.empty();
    private double minProbability;
    private IntFunction<? extends Collection<String>> labels = node -> List.of();
    private IntPredicate sources = node -> true;
    private @Nullable IntPredicate targets;

    private Builder() {}

    /** The most links for each source. By default that is ten, or with {@link #topN} any number. */
    public Builder topK(int most) {
      topK = OptionalInt.of(most);
      return this;
    }

    /** Keeps only so many links in all, best first, and each pair once. */
    public Builder topN(int most) {
      topN = OptionalInt.of(most);
      return this;
    }

    /** Above 0, it also leaves out the links that have no probability. */
    public Builder minProbability(double least) {
      minProbability = least;
      return this;
    }

    /** With labels, links join only those that the graph's edges usually do. */
    public Builder labels(IntFunction<? extends Collection<String>> labelsOfNode) {
      labels = labelsOfNode;
      return this;
    }

    /** The nodes that get links. The whole graph is still the evidence. */
    public Builder sources(IntPredicate isSource) {
      sources = isSource;
      return this;
    }

    /** The nodes that links lead to, whatever their labels. */
    public Builder targets(IntPredicate isTarget) {
      targets = isTarget;
      return this;
    }

    /** Refuses what is out of range. */
    public LinkSettings build() {
      return new LinkSettings(this);
    }
  }
}
