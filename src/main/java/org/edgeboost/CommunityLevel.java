package org.edgeboost;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.internal.method.Run;
import org.edgeboost.internal.method.Tier;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.measure.Modularity;
import org.jspecify.annotations.Nullable;

/** One level of a tree of communities. Each of its communities lies within one of the next. */
public final class CommunityLevel {
  private final Partition communities;
  private final @Nullable Partition next;
  private final boolean chosen;
  private final double[] stabilities;
  private final double modularity;
  private final Groups members;
  private final double[] weightsInside;
  private final double[] conductances;
  private final BitSet repeats = new BitSet();

  /** Measures the communities of all nodes, and shows only the result's. */
  private CommunityLevel(Run run, Tier level, @Nullable Partition next) {
    Renumbering renumbering = run.found.problem().renumbering();
    Graph graph = run.found.problem().evidence().observed();
    NodeSubset shown = run.found.problem().evidence().resultNodes();
    Partition whole = renumbering.undo(level.communities());
    this.communities = shown.restrict(whole).byFallingSize();
    this.next = next;
    this.chosen = level.communities().equals(run.found.communities());
    this.modularity = Modularity.of(graph, whole);
    this.members = communities.members();
    this.weightsInside = new double[shown.size()];
    double[] conductanceOfWhole = weigh(graph, whole, shown, new Pulse(run.workers));
    this.stabilities = new double[communities.communityCount()];
    this.conductances = new double[stabilities.length];
    for (int community = 0; community < stabilities.length; community++) {
      int node = shown.node(members.item(members.start(community)));
      stabilities[community] =
          level.stabilities().get(level.communities().community(renumbering.renumbered(node)));
      conductances[community] = conductanceOfWhole[whole.community(node)];
    }
  }

  /**
   * The levels of a run, finest first. Those that differ only outside its result's nodes are one.
   */
  static List<CommunityLevel> of(Run run, int chosenCount) {
    List<Tier> all = run.levels();
    Deque<CommunityLevel> levels = new ArrayDeque<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Partition next = levels.isEmpty() ? null : levels.getFirst().communities;
      CommunityLevel level = new CommunityLevel(run, all.get(i), next);
      int count = level.communities.communityCount();
      if (level.chosen
          || (count != chosenCount && (next == null || count != next.communityCount()))) {
        if (next != null) {
          levels.getFirst().markRepeats(level);
        }
        levels.addFirst(level);
      }
    }
    return List.copyOf(levels);
  }

  private void markRepeats(CommunityLevel below) {
    for (int child = 0; child < below.members.count(); child++) {
      int parent = below.parent(child);
      repeats.set(parent, below.communities.size(child) == communities.size(parent));
    }
  }

  /** Fills in the weights inside, and returns the conductances. */
  private double[] weigh(Graph graph, Partition whole, NodeSubset shown, Pulse pulse) {
    // In units of the heaviest edge no sum overflows, whatever the weights.
    double unit = graph.heaviestWeight();
    double[] volumes = new double[whole.communityCount()];
    double[] cuts = new double[volumes.length];
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      int community = whole.community(node);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        double weight = graph.weight(entry) / unit;
        volumes[community] += weight;
        if (whole.community(graph.neighbor(entry)) != community) {
          cuts[community] += weight;
        } else if (shown.contains(node)) {
          weightsInside[shown.indexOf(node)] += weight;
        }
      }
    }
    Arrays.setAll(cuts, c -> cuts[c] == 0 ? 0 : cuts[c] / volumes[c]);
    return cuts;
  }

  /** The communities, numbered by falling size and then by lowest node. */
  public Partition communities() {
    return communities;
  }

  /** Whether this level is the result. */
  public boolean chosen() {
    return chosen;
  }

  /** On the observed graph, at resolution 1. */
  public double modularity() {
    return modularity;
  }

  /** The community of the next coarser level that holds this one, and -1 at the top. */
  public int parent(int community) {
    int member = members.item(members.start(checked(community)));
    return next == null ? -1 : next.community(member);
  }

  /**
   * From 0 to 1: the mean, over the runs at this level's scale, of the Jaccard index between the
   * community and its best match in the run.
   */
  public double stability(int community) {
    return stabilities[checked(community)];
  }

  /** Whether the next finer level has a community of just the same members. */
  public boolean repeatsChild(int community) {
    return repeats.get(checked(community));
  }

  /** The share of the weight at its nodes that leaves the community, as GDS defines it. */
  public double conductance(int community) {
    return conductances[checked(community)];
  }

  /** Its nodes, those with the most weight inside first, and the lower among equals. */
  public int[] members(int community) {
    return IntStream.range(members.start(checked(community)), members.end(community))
        .mapToObj(members::item)
        .sorted(Comparator.comparingDouble(node -> -weightsInside[node]))
        .mapToInt(node -> node)
        .toArray();
  }

  private int checked(int community) {
    if (community < 0 || community >= members.count()) {
      throw new IllegalArgumentException(
          "The community %d is outside the communities 0 to %d."
              .formatted(community, members.count() - 1));
    }
    return community;
  }
}
