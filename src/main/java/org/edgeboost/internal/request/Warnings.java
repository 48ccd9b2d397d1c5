package org.edgeboost.internal.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.edgeboost.Links;
import org.edgeboost.Result;
import org.edgeboost.graph.Partition;

/**
 * What a user should know of a result, for Neo4j and Spark alike. Each rule is a method, and each
 * warning says what to do.
 */
public final class Warnings {
  /** A giant community is this many times the next, so that two large halves are no fault. */
  private static final int GIANT_OVER_NEXT = 5;

  private static final int MANY_COMMUNITIES = 10;

  private final Result result;
  private final Configuration given;
  private final List<String> sentences = new ArrayList<>();

  private Warnings(Result result, Configuration given) {
    this.result = result;
    this.given = given;
  }

  /** All of them. Whether the graph has structure takes a test of its own, which is costly. */
  public static List<String> of(Result result, Configuration given, boolean testStructure) {
    Warnings warnings = new Warnings(result, given);
    warnings.nothingToCluster();
    result.leftOutFeatures().forEach(warnings::leftOutFeature);
    warnings.nearCopies();
    warnings.cutNumber();
    warnings.thresholdBesideWeights();
    warnings.unsettledWarmStart();
    warnings.noKnownGroup();
    warnings.examplesDoNotFit();
    warnings.oversizedNodes();
    warnings.giantCommunity();
    if (testStructure) {
      warnings.noStructure();
    }
    return warnings.sentences;
  }

  /** Those of predicted links. */
  public static List<String> of(Links links, Configuration given) {
    List<String> sentences = new ArrayList<>();
    if (links.run().evidence.ends().sources().size() == 0) {
      sentences.add("There are no links, since no node that was read is a source.");
    } else if (!links.isFitted()) {
      sentences.add(
          "Too few edges, or too few pairs without one, are of the kind asked for to learn from. So a fixed formula ranks the links, and they have no `probability`."
              + (given.get(Keys.MIN_PROBABILITY) > 0
                  ? " Remove `minProbability` to get them."
                  : ""));
    }
    for (String name : given.find(Keys.FEATURE_PROPERTIES).orElse(List.of())) {
      if (!links.usedFeatures().contains(name)) {
        sentences.add(
            "The links do not use the feature %s, since it says nothing of the edges."
                .formatted(Messages.show(name)));
      }
    }
    return sentences;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void warn(String format, Object... arguments) {
    sentences.add(String.format(Locale.ROOT, format, arguments));
  }

  private void nothingToCluster() {
    int nodes = result.communities().nodeCount();
    if (nodes == 0) {
      warn(
          given.limitsResult()
              ? "The result is empty, since no node that was read has one of `resultLabels`. Read those nodes too."
              : "The result is empty, since no node was read. Load a graph, or select more of it.");
    } else if (result.edgeCount() == 0
        && result.featureWeight() == 0
        && result.communities().communityCount() == nodes) {
      warn(
          "There is no relationship among the %,d nodes, so each is a community of one. %s",
          nodes, wayToEdges());
    }
  }

  private String wayToEdges() {
    if (result.supernodeCount() > 0) {
      return "Raise `maxDegree`, which has removed them all.";
    }
    return given.kind() == ProcedureKind.SPARK
        ? "Give edges between different nodes, with weights above 0."
        : "If they are linked through other nodes, read those too, and name the labels that you want communities of in `resultLabels`.";
  }

  private void leftOutFeature(String name) {
    warn(
        "The feature property %s was left out, since it makes no nodes more alike than others%s",
        Messages.show(name),
        given.has(Keys.FEATURE_WEIGHT)
            ? ". Check its values, or remove it from `featureProperties`."
            : ", or tells relationships from random pairs no better than chance. Remove it from `featureProperties`, or set `featureWeight` to skip that second test.");
  }

  private void nearCopies() {
    long count = result.nearCopyCommunities();
    if (count > 0) {
      warn(
          "Near-copies make up %,d of the communities: nodes whose features are all but equal are linked only to each other. If they belong to wider groups, give them exactly one value, or read one of each.",
          count);
    }
  }

  /** Whoever sets the number, the sizes or the scale has asked for the cuts. */
  private void cutNumber() {
    if (result.cutsOneNumber()
        && given.settings().communityCount().isEmpty()
        && !given.has(Keys.MAX_COMMUNITY_SIZE)
        && !given.has(Keys.GAMMA)) {
      warn(
          "With no relationship, one number or date is all there is to cluster, and its range was cut into parts. A border where the values have no gap is chance, whatever the confidence. Set `communityCount`, or add relationships or features.");
    }
  }

  /** In gds.wcc, a key of that name drops the light relationships. */
  private void thresholdBesideWeights() {
    if (given.has(Keys.THRESHOLD)
        && given.has(Keys.WEIGHT_PROPERTY)
        && !given.has(Keys.CONSENSUS)) {
      warn(
          "The key `threshold` cuts co-community weights, and drops no edge for its own weight. Leave light edges out of the graph, or set `consensus` to 'threshold' if you meant this.");
    }
  }

  private void unsettledWarmStart() {
    if (!result.warmStartSettled()) {
      warn(
          "The warm start did not settle, so these are the communities of a fresh run. Check what has changed, and start the next run from them.");
    }
  }

  private void noKnownGroup() {
    int nodes = result.communities().nodeCount();
    if (given.has(Keys.KNOWN_PROPERTY)
        && nodes > 0
        && IntStream.range(0, nodes).allMatch(node -> result.knownGroup(node) == null)) {
      warn(
          "No community has a known group, since none of their nodes has a value of %s. Set it on some of them, or remove `knownProperty`.",
          Messages.show(given.get(Keys.KNOWN_PROPERTY)));
    }
  }

  private void examplesDoNotFit() {
    if (!result.fitsExamples()) {
      warn(
          "The graph says next to nothing of the known groups and decisions: its own clusterings fit them by %.2f, where 0 is chance. They hold, but what they spread to other nodes may mean nothing. Check them, give more of them, or read relationships and features that bear on them.",
          result.fit().orElse(0));
    }
  }

  private void oversizedNodes() {
    int[] nodes = result.oversizedNodes();
    if (nodes.length > 0) {
      warn(
          "A node whose own size is above `maxCommunitySize` is a community of one, which exceeds the limit. That holds for node %s%s. Divide such nodes, or raise the limit.",
          result.nameOf(nodes[0]),
          nodes.length == 1 ? "" : String.format(Locale.ROOT, " and %,d more", nodes.length - 1));
    }
  }

  private void giantCommunity() {
    Partition communities = result.communities();
    // Single nodes, such as those without edges, say nothing of the scale. Sizes are falling.
    int[] sizes =
        IntStream.range(0, communities.communityCount())
            .map(communities::size)
            .takeWhile(size -> size > 1)
            .toArray();
    if (sizes.length > MANY_COMMUNITIES
        && sizes[0] > IntStream.of(sizes).sum() / 2
        && sizes[0] / GIANT_OVER_NEXT >= sizes[1]) {
      warn(
          "One community holds %,d of the %,d nodes, beside %,d much smaller ones. To split it, set %s. If hubs hold it together, set `maxDegree`.",
          sizes[0], communities.nodeCount(), communities.communityCount() - 1, wayToSplit());
    }
  }

  private String wayToSplit() {
    if (given.settings().communityCount().isPresent()) {
      return "a higher `communityCount`";
    }
    return result.resolution().isEmpty()
        ? "`maxCommunitySize`"
        : String.format(
            Locale.ROOT,
            "`maxCommunitySize`, or a `gamma` above %.2g",
            result.resolution().getAsDouble());
  }

  private void noStructure() {
    if (result.edgeCount() > 0 && !result.structured()) {
      warn(
          "This graph splits no better than a random one with the same degrees, which reaches a modularity of %.2f. Its communities may mean nothing. Check that the right relationships and weights were read.",
          result.chanceModularity());
    }
  }
}
