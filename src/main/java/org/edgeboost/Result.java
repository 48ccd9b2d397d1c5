package org.edgeboost;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.consensus.ThresholdScore;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.method.ResultPairs;
import org.edgeboost.internal.method.Run;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.measure.Modularity;
import org.edgeboost.predict.LinkPredictor;
import org.jspecify.annotations.Nullable;

/**
 * The communities of a run, and all else that its ensemble knows. The methods that return {@link
 * ScoredPairs} compute them on each call, under the run's monitor.
 */
public final class Result {
  private final Run run;
  private final Evidence evidence;
  private final Renumbering renumbering;

  /** The communities of all nodes, and of those that the result is about. */
  private final Partition whole;

  private final Partition communities;
  private final double[] confidence;
  private final double modularity;
  private final Map<Integer, Object> knownGroups = new HashMap<>();
  private @Nullable StructureCheck structure;
  private @Nullable List<CommunityLevel> levels;

  Result(Run run) {
    this.run = run;
    this.evidence = run.found.problem().evidence();
    this.renumbering = run.found.problem().renumbering();
    this.confidence = run.confidence();
    this.whole = renumbering.undo(run.found.communities()).byFallingSize();
    NodeSubset shown = evidence.resultNodes();
    this.communities = shown.isAll() ? whole : shown.restrict(whole).byFallingSize();
    this.modularity = Modularity.of(evidence.observed(), whole);
    Facts.Values known = run.facts.known();
    for (int i = 0; i < known.nodes().length; i++) {
      knownGroups.put(whole.community(known.nodes()[i]), known.values().get(known.indexes()[i]));
    }
  }

  /** The communities, numbered by falling size and then by lowest node. */
  public Partition communities() {
    return communities;
  }

  /**
   * A few strictly nested levels, finest first, of which one is {@link #communities}. They are
   * computed on the first call, which takes up to a few times as long as the run.
   */
  public synchronized List<CommunityLevel> levels() {
    if (levels == null) {
      levels = CommunityLevel.of(run, communities.communityCount());
    }
    return levels;
  }

  /** The nodes that had more neighbours than {@code maxDegree}, and so lost their edges. */
  public int supernodeCount() {
    return evidence.notes().supernodes.cardinality();
  }

  /** The value of the known group that is in a node's community, or null. */
  public @Nullable Object knownGroup(int node) {
    return knownGroups.get(whole.community(renumbering.original(renumbered(node))));
  }

  /**
   * How well clusterings that are not held to them agree with the known groups and the judged
   * pairs: 1 for fully, and about 0 for not at all. It is empty unless some examples say what
   * belongs together, and others what does not.
   */
  public OptionalDouble fit() {
    return evidence.notes().fit;
  }

  /** False where the graph says next to nothing of the examples. */
  public boolean fitsExamples() {
    return run.fitsExamples();
  }

  /** The settings in force, with whatever was fitted. A run with them skips that search. */
  public Settings settings() {
    return run.settings;
  }

  /** False where a warm start did not come to rest, and gave the fresh communities instead. */
  public boolean warmStartSettled() {
    return evidence.notes().warmStartSettled;
  }

  /** The nodes whose own size is above {@code maxCommunitySize}, each a community of one. */
  public int[] oversizedNodes() {
    int most = run.settings.maxCommunitySize().orElse(0);
    return IntStream.range(0, most == 0 ? 0 : communities.nodeCount())
        .filter(node -> run.found.problem().constraints().size(renumbered(node)) > most)
        .toArray();
  }

  /** How a message names a node. */
  @Internal
  public String nameOf(int node) {
    return run.facts.nodeNames().apply(evidence.resultNodes().node(node));
  }

  /** Those of some communities, of the result's nodes, that are not under a least size. */
  @Internal
  public BitSet shown(Partition some, int leastSize) {
    Constraints constraints = run.found.problem().constraints();
    double[] sizes =
        IntStream.range(0, some.nodeCount())
            .mapToDouble(node -> constraints.size(renumbered(node)))
            .toArray();
    return Constraints.none(sizes.length).withSizes(sizes).shown(some, leastSize);
  }

  /** The edges that were used, which are all but those of supernodes. */
  public int edgeCount() {
    return evidence.observed().edgeCount();
  }

  /** How much the features counted beside the edges. It is 0 where none was used. */
  public double featureWeight() {
    return evidence.notes().featureWeight;
  }

  /**
   * The feature properties that make no nodes more alike than others, or say nothing of the edges.
   */
  public List<String> leftOutFeatures() {
    return List.copyOf(evidence.notes().leftOutFeatures);
  }

  /** How each feature property that was used was compared, as {@link Settings} takes it. */
  public Map<String, String> featureMetrics() {
    return Collections.unmodifiableMap(evidence.notes().featureMetrics);
  }

  /** The communities that are mostly nodes whose features are all but equal. */
  @Internal
  public long nearCopyCommunities() {
    return evidence.notes().featurePitfalls.nearCopyCommunities(whole);
  }

  /** Whether one number was all there was to cluster, and was cut where it has no gap. */
  @Internal
  public boolean cutsOneNumber() {
    return evidence.notes().featurePitfalls.cutsOneNumber(whole);
  }

  /** A node's mean co-community weight to the rest of its community, and 0 if it is alone. */
  public double confidence(int node) {
    return confidence[renumbered(node)];
  }

  /** The modularity of the communities on the observed graph, at resolution 1. */
  public double modularity() {
    return modularity;
  }

  /** What Leiden reaches on a shuffle of the edges that keeps the degrees. Computed on demand. */
  public double chanceModularity() {
    return structure().chanceModularity();
  }

  /** False where the graph can be split no better than such a shuffle. Computed on demand. */
  public boolean structured() {
    return structure().structured();
  }

  private synchronized StructureCheck structure() {
    if (structure == null) {
      structure = run.structure();
    }
    return structure;
  }

  /** The resolution of the iterations; empty for a detector that has none. */
  public OptionalDouble resolution() {
    return run.found.runs().resolution();
  }

  /** False where {@code maxLevels} or {@code maxIterations} cut a run of the detector short. */
  public boolean didConverge() {
    return run.found.runs().converged();
  }

  /**
   * The t of the threshold consensus, whether or not that is the result: the given one, or the
   * best.
   */
  public double threshold() {
    return run.settings.threshold().orElse(run.weights.thresholds().threshold());
  }

  /** The S of the threshold consensus, whether or not that is the result. */
  public double consensusScore() {
    return run.weights.thresholds().score();
  }

  /** {@link Consensus#THRESHOLD} where the result equals it, else {@link Consensus#REWEIGHTED}. */
  public Consensus consensus() {
    return run.found.communities().equals(run.weights.byThreshold())
        ? Consensus.THRESHOLD
        : Consensus.REWEIGHTED;
  }

  /** False where the search for heavy pairs was bounded, and may have missed some. */
  public boolean exact() {
    return run.weights.index().isExact();
  }

  /** The number of partitions in the ensemble. */
  public int ranIterations() {
    return run.weights.ensemble().iterations();
  }

  /** The tuning in force, with the detector's own defaults filled in. */
  public Tuning tuning() {
    return run.found.runs().tuning();
  }

  /** The share of the partitions that put two nodes together. */
  public double coCommunityWeight(int u, int v) {
    return run.weights.ensemble().weight(renumbered(u), renumbered(v));
  }

  /** A node's label in each iteration. */
  public int[] partitions(int node) {
    int[] labels = new int[ranIterations()];
    Arrays.setAll(labels, i -> run.weights.ensemble().partition(i).community(renumbered(node)));
    return labels;
  }

  /**
   * A node's component at each threshold where the components change, finest first. Two nodes share
   * a component where they have the same number at the same index.
   */
  public int[] hierarchy(int node) {
    return run.weights.thresholds().hierarchy(renumbered(node));
  }

  /** The components and their score at each of the thresholds 1/T to T/T. */
  public List<ThresholdScore> thresholds() {
    return run.weights.thresholds().thresholds();
  }

  /**
   * The pairs that are among the {@code topK} heaviest of either end, with their co-community
   * weight, which is above 0 and at least the cutoff. The lower node is first, and pairs ascend.
   */
  public ScoredPairs topPairs(int topK, double weightCutoff) {
    check(topK, weightCutoff);
    run.workers.progress("co-community pairs", 0);
    return new ResultPairs(run).top(topK, weightCutoff);
  }

  /**
   * Pairs of a node and a community, with the node's mean co-community weight to it: first its own,
   * then by falling weight each other one where that is above 0 and at least the cutoff.
   */
  public ScoredPairs memberships(double weightCutoff) {
    check(0, weightCutoff);
    run.workers.progress("memberships", 0);
    return new ResultPairs(run).memberships(whole, communities, weightCutoff);
  }

  /**
   * Each node with its {@code topK} best links by the run's predictor and the co-community weight,
   * and the predictor's scores. {@link EdgeBoost#links} finds more of the missing ones.
   */
  public ScoredPairs links(int topK) {
    return links(new LinkQuery(run.settings.linkPredictor(), topK)).pairs();
  }

  /** The links from the result's nodes to any, with both ends in the numbers of the whole graph. */
  @Internal
  public MissingLinks.Found links(LinkQuery query) {
    check(query.topK(), 0);
    run.workers.progress(MissingLinks.PHASE, 0);
    return new ResultPairs(run).links(query);
  }

  /** What {@link EdgeBoost#links} gives for the graph of this run, and its settings in force. */
  @Internal
  public Links links(LinkSettings asked) {
    return new Links(run.links(edges -> asked.ends(edges, run.workers)), asked);
  }

  /** A predictor's scores of any such links. */
  @Internal
  public double[] linkScores(ScoredPairs links, LinkPredictor predictor) {
    return new ResultPairs(run).scores(links, predictor);
  }

  /** The co-community weight of the ends of such a link. */
  @Internal
  public double linkWeight(int source, int target) {
    return run.weights
        .ensemble()
        .weight(renumbering.renumbered(source), renumbering.renumbered(target));
  }

  private int renumbered(int node) {
    if (node < 0 || node >= communities.nodeCount()) {
      throw new IllegalArgumentException(
          "The node " + node + " is outside the nodes 0 to " + (communities.nodeCount() - 1) + ".");
    }
    return renumbering.renumbered(evidence.resultNodes().node(node));
  }

  private static void check(int topK, double weightCutoff) {
    if (topK < 0) {
      throw new IllegalArgumentException("`topK` must be 0 or more, not " + topK + ".");
    }
    if (!(weightCutoff >= 0 && weightCutoff <= 1)) {
      throw new IllegalArgumentException(
          "`weightCutoff` must be from 0 to 1, not " + weightCutoff + ".");
    }
  }
}
