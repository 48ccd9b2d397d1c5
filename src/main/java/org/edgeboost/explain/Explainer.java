package org.edgeboost.explain;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.edgeboost.MemoryRange;
import org.edgeboost.Settings;
import org.edgeboost.explain.Explanation.Reason;
import org.edgeboost.explain.Explanation.Share;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.problem.RowFilter;
import org.jspecify.annotations.Nullable;

/**
 * Says why each node is where it is in a given grouping, and where else it could be.
 *
 * <p>A neighbour of degree d has a voice of its edge's weight over the root of d + 10. One that has
 * a community gives that its voice. One that has none passes on the root of 2 / d of it, divided
 * among its own neighbours by weight, and the parts that reach another member of a community count.
 * Time is about linear in the edges. An instance serves one thread at a time.
 */
public final class Explainer {
  /** A fifth, which five equal shares must reach though they are rounded. */
  private static final double LEAST_SHARE = 0.2 - 1e-9;

  /** Lets ordinary neighbours count about alike. Without it, a few leaves outvote a community. */
  private static final double DEGREE_OFFSET = 10;

  private static final Comparator<Reason> STRONGEST_FIRST =
      Comparator.comparingDouble(Reason::share)
          .reversed()
          .thenComparingInt(Reason::member)
          .thenComparingInt(Reason::via);

  private final Graph graph;
  private final IntFunction<@Nullable String> typeOfEntry;
  private final IntToDoubleFunction degree;
  private final Grouping grouping;
  private final @Nullable Intermediary[] intermediaries;
  private final Tally tally;
  private final Pulse pulse;

  /** Keeps sums of weights finite. As a power of two, it changes no digit of a share. */
  private final double unit;

  private Explainer(
      Graph graph,
      IntFunction<@Nullable String> typeOfEntry,
      IntToDoubleFunction degree,
      IntFunction<@Nullable Object> communityOf,
      Monitor monitor) {
    this.graph = graph;
    this.typeOfEntry = typeOfEntry;
    this.degree = degree;
    pulse = new Pulse(monitor);
    unit = Math.scalb(1.0, -Math.getExponent(graph.heaviestWeight()));
    grouping = new Grouping(graph.nodeCount(), communityOf, monitor);
    tally = new Tally(grouping.communityCount());
    monitor.allocate((long) Long.BYTES * graph.nodeCount());
    intermediaries = new Intermediary[graph.nodeCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      if (grouping.of(node) == Grouping.NONE && graph.degree(node) > 1) {
        monitor.allocate(
            Intermediary.BYTES + (long) Intermediary.MEMBER_BYTES * graph.degree(node));
        intermediaries[node] = new Intermediary(graph, node, grouping, unit);
      }
    }
  }

  /**
   * Judges a grouping on a graph whose edges have no types.
   *
   * @param communityOf any value for each node, compared by {@code equals}, or null
   * @param settings of which only {@code maxDegree} counts
   */
  public static Explainer of(
      Graph graph, IntFunction<@Nullable Object> communityOf, Settings settings, Monitor monitor) {
    if (!settings.relationshipTypeWeights().map(weights -> weights.isEmpty()).orElse(true)) {
      throw new IllegalArgumentException(
          "`relationshipTypeWeights` needs edges with types. Give them to Explainer.builder.");
    }
    Graph kept = withoutSupernodes(graph, settings, monitor);
    return new Explainer(kept, entry -> null, kept::degree, communityOf, monitor);
  }

  /** Starts a graph whose edges have types, to which {@code relationshipTypeWeights} apply too. */
  public static Builder builder(
      int nodeCount, boolean weighted, Settings settings, Monitor monitor) {
    return new Builder(new TypedEdges(nodeCount, weighted, settings, monitor), settings, monitor);
  }

  /** The heap that {@link #builder} and its result take. {@link #of} takes less. */
  public static MemoryRange estimate(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    boolean weights =
        weighted || settings.relationshipTypeWeights().filter(map -> !map.isEmpty()).isPresent();
    long graph = Graph.bytes(nodeCount, edgeCount, weights);
    long filtered = settings.maxDegree().isPresent() ? graph : 0;
    long types = 2L * Integer.BYTES * edgeCount;
    long building =
        GraphBuilder.peakBytes(nodeCount, edgeCount, weights) + TypedEdges.BYTES_EACH * edgeCount;
    // A node either has a community, at worst its own, or is an intermediary.
    long nodes = (Grouping.NODE_BYTES + Long.BYTES + Grouping.COMMUNITY_BYTES) * nodeCount;
    long voting = graph + nodes + 2L * Intermediary.MEMBER_BYTES * edgeCount;
    return new MemoryRange(graph + types, filtered + types + Math.max(building, voting));
  }

  private static Graph withoutSupernodes(Graph graph, Settings settings, Monitor monitor) {
    if (settings.maxDegree().isEmpty()) {
      return graph;
    }
    int most = settings.maxDegree().getAsInt();
    monitor.allocate(Graph.bytes(graph.nodeCount(), graph.edgeCount(), graph.isWeighted()));
    return RowFilter.edges(
        graph,
        (node, entry) -> Math.max(graph.degree(node), graph.degree(graph.neighbor(entry))) <= most,
        monitor);
  }

  /** Weighs a node's evidence, and keeps its {@code topK} strongest reasons. */
  public Explanation explain(int node, int topK) {
    if (node < 0 || node >= graph.nodeCount() || topK < 0) {
      throw new IllegalArgumentException(
          "The node must be from 0 to %d, and topK 0 or more, but they are %d and %d."
              .formatted(graph.nodeCount() - 1, node, topK));
    }
    int own = grouping.of(node);
    tally.clear();
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      pulse.beat(Long.SIZE);
      int neighbor = graph.neighbor(entry);
      Intermediary between = intermediaries[neighbor];
      if (between != null) {
        between.vote(voice(entry), node, own, graph.weight(entry), tally);
      } else if (grouping.of(neighbor) != Grouping.NONE) {
        tally.add(grouping.of(neighbor), voice(entry));
      }
    }
    int suggested = tally.bestBeside(own);
    PriorityQueue<Reason> reasons = new PriorityQueue<>(STRONGEST_FIRST.reversed());
    for (int community : new int[] {own, suggested}) {
      if (topK > 0 && community != Grouping.NONE) {
        offerReasons(node, community, reasons, topK);
      }
    }
    List<Share> shares =
        tally.withShare(LEAST_SHARE).stream()
            .map(community -> new Share(grouping.value(community), tally.share(community)))
            .toList();
    return new Explanation(
        own == Grouping.NONE ? null : grouping.value(own),
        tally.share(own),
        suggested == Grouping.NONE ? null : grouping.value(suggested),
        tally.share(suggested),
        shares,
        reasons.stream().sorted(STRONGEST_FIRST).toList());
  }

  private double voice(int entry) {
    int neighbor = graph.neighbor(entry);
    double d = degree.applyAsDouble(neighbor);
    // A hub's members may all be of one community, and still say little of each other.
    double passed = grouping.of(neighbor) == Grouping.NONE ? 2 / d : 1;
    return unit * graph.weight(entry) * Math.sqrt(passed / (d + DEGREE_OFFSET));
  }

  private void offerReasons(int node, int community, PriorityQueue<Reason> kept, int topK) {
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      int neighbor = graph.neighbor(entry);
      if (grouping.of(neighbor) == community) {
        offer(reason(neighbor, entry, -1, 1), kept, topK);
      }
      Intermediary between = intermediaries[neighbor];
      int group = between == null ? -1 : between.heardGroup(community, grouping.of(node));
      if (between != null && group >= 0) {
        // The members come strongest first, so after one that is not kept, none would be.
        boolean wanted = true;
        for (int i = between.start(group); wanted && i < between.end(group); i++) {
          int member = between.member(i);
          wanted =
              member == node
                  || offer(reason(member, entry, neighbor, between.partOfMember(i)), kept, topK);
        }
      }
    }
  }

  private Reason reason(int member, int entry, int via, double part) {
    Object community = grouping.value(grouping.of(member));
    double share = tally.shareOfVote(voice(entry) * part);
    return new Reason(member, community, typeOfEntry.apply(entry), via, share);
  }

  /** Returns whether the reason is among the strongest so far. */
  private boolean offer(Reason reason, PriorityQueue<Reason> kept, int topK) {
    pulse.beat(Long.SIZE);
    if (kept.size() == topK) {
      if (STRONGEST_FIRST.compare(reason, kept.element()) > 0) {
        return false;
      }
      kept.remove();
    }
    return kept.add(reason);
  }

  /** Collects edges as a {@link GraphBuilder} does, each with a type. It builds once. */
  public static final class Builder {
    private final TypedEdges edges;
    private final Settings settings;
    private final Monitor monitor;

    private Builder(TypedEdges edges, Settings settings, Monitor monitor) {
      this.edges = edges;
      this.settings = settings;
      this.monitor = monitor;
    }

    /** Adds a relationship. Of several between two nodes, a reason names the heaviest's type. */
    public Builder addEdge(int u, int v, String type, double weight) {
      edges.add(u, v, type, weight);
      return this;
    }

    /** Judges a grouping, which is given as to {@link #of}. */
    public Explainer build(IntFunction<@Nullable Object> communityOf) {
      Graph kept = withoutSupernodes(edges.build(), settings, monitor);
      return new Explainer(kept, edges.typesOfEntries(kept), kept::degree, communityOf, monitor);
    }

    /** The same for a part of a graph, which has no supernodes, with the degrees of the whole. */
    @Internal
    public Explainer build(IntFunction<@Nullable Object> communityOf, IntToDoubleFunction degree) {
      Graph part = edges.build();
      return new Explainer(part, edges.typesOfEntries(part), degree, communityOf, monitor);
    }
  }
}
