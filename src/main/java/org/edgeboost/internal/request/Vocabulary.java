package org.edgeboost.internal.request;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The words of GDS, NetworkX, igraph, leidenalg, scikit-learn and the paper's own code for what we
 * have under other names, or not at all. They only word an error, and are never accepted.
 */
public final class Vocabulary {
  public static final Vocabulary KEYS =
      new Vocabulary(
          entry("gamma", "resolution resolutionParameter res"),
          entry("randomSeed", "seed randomState rng rngSeed"),
          entry(
              "relationshipWeightProperty",
              "weight weights weighted weightProperty weightAttribute edgeWeight edgeWeights"
                  + " edgeWeightProperty relationshipWeight"),
          entry("defaultWeight", "defaultValue"),
          entry("nodeLabels", "label labels nodeFilter"),
          entry("featureProperties", "features attributes embedding embeddings embeddingProperty"),
          entry("featureWeight", "propertyRatio attributeWeight"),
          entry("resultLabels", "targetLabels targetNodeLabels sourceNodeLabel outputLabels"),
          entry("relationshipTypes", "type types relType relTypes edgeType edgeTypes"),
          entry("relationships", "edges edgeList rels links"),
          entry("nodes", "vertices nodeIds sourceNodes"),
          entry("detector", "algorithm algo method communityDetector objectiveFunction"),
          entry("linkPredictor", "predictor linkPrediction similarity similarityMetric metric"),
          entry(
              "iterations",
              "nIter nIterations numIter numIterations nInit runs nRuns numRuns trials numTrials"
                  + " samples ensembleSize"),
          entry("maxIterations", "maxIter sweeps"),
          entry("maxLevels", "levels depth maxDepth"),
          entry("tolerance", "tol eps epsilon deltaThreshold minGain"),
          entry("theta", "beta randomness"),
          entry("threshold", "tau"),
          entry("concurrency", "nJobs threads nThreads numThreads workers cores parallelism"),
          entry("minCommunitySize", "minSize minClusterSize minComponentSize"),
          entry(
              "maxCommunitySize", "maxCommSize maxClusterSize maxComponentSize maxSize sizeLimit"),
          entry(
              "communityCount",
              "k communities numCommunities nCommunities numberOfCommunities maxCommunities"
                  + " nClusters numClusters clusters clusterCount bestN"),
          entry(
              "maxDegree",
              "degreeCutoff upperDegreeCutoff degreeLimit maxNeighbors supernodeThreshold"),
          entry("warmStart", "warm incremental"),
          entry("firstCommunityId", "firstId startId idOffset minCommunityId nextCommunityId"),
          entry("writeCommunityLabel", "communityLabel writeLabel writeNodeLabel writeTree"),
          entry(
              "includeIntermediateCommunities",
              "intermediateCommunities includeLevels returnLevels hierarchical"),
          entry("seedProperty", "initialMembership initialPartition initial partition"),
          entry("topK", "nNeighbors neighbors topN"),
          entry("weightCutoff", "cutoff similarityCutoff minWeight"),
          entry("includeHierarchy", "hierarchy dendrogram"),
          entry("writeProperty", "property communityProperty partitionProperty keyAdded"),
          entry("writeBatchSize", "batchSize batch"));

  /** The detectors, the link predictors and the kinds of consensus. */
  static final Vocabulary VALUES =
      new Vocabulary(
          entry("louvain", "multilevel modularity blondel bestPartition louvainCommunities"),
          entry("leiden", "leidenalg leidenCommunities"),
          entry("cpm", "potts constantPotts constantPottsModel CPMVertexPartition"),
          entry("labelPropagation", "lpa lp asynLpa labelPropagationCommunities"),
          entry("infomap", "mapEquation"),
          entry("walktrap", "randomWalk randomWalks"),
          entry("jaccard", "jaccardCoefficient jaccardIndex jaccardSimilarity nodeSimilarity"),
          entry("adamicAdar", "aa adamicAdarIndex invLogWeighted inverseLogWeighted"),
          entry("commonNeighbors", "cn sharedNeighbors"),
          entry("localPath", "lp3 l3 katz paths bipartite"),
          entry("threshold", "paper"));

  /** The fields of a map that stands for a relationship. */
  public static final Vocabulary FIELDS =
      new Vocabulary(
          entry("source", "from src start startNode sourceNode node1 u"),
          entry("target", "to dst dest destination end endNode targetNode node2 v"),
          entry("weight", "w value score similarity count cost"));

  /** Keys that we lack, each with what to do instead. */
  private static final Vocabulary ABSENT =
      new Vocabulary(
          entry(
              "The name of a projection is the first argument, which is called `graph`.",
              "graphName graph projection"),
          entry(
              "EdgeBoost ignores direction. Remove it.",
              "direction directed undirected orientation"),
          entry(
              "EdgeBoost does not weigh nodes. Remove it.",
              "nodeWeightProperty nodeWeights nodeSizes vertexWeights"),
          entry(
              "The weight of a pair is always named 'weight'. Remove it.",
              "writeRelationshipProperty mutateRelationshipProperty"),
          entry(
              "EdgeBoost runs no Cypher. Collect what the query finds, and pass it as `nodes` or"
                  + " `relationships`.",
              "nodeQuery relationshipQuery query"),
          entry(
              "An administrator reaches another user's projection by its name alone. Remove it.",
              "username"));

  private record Entry(String ours, List<String> theirs) {}

  private final List<Entry> entries;

  private Vocabulary(Entry... entries) {
    this.entries = List.of(entries);
  }

  private static Entry entry(String ours, String theirs) {
    return new Entry(ours, Arrays.stream(theirs.split(" ", -1)).map(Spelling::plain).toList());
  }

  /** What to do in place of a key that other tools have and we do not. */
  static Optional<String> adviceFor(String key) {
    return ABSENT.translate(key);
  }

  /** The known name that a word translates to, or else is a misspelling of. */
  public Optional<String> meant(String word, Collection<String> known) {
    return translate(word).filter(known::contains).or(() -> Spelling.near(word, known));
  }

  private Optional<String> translate(String word) {
    String plain = Spelling.plain(word);
    return entries.stream()
        .filter(entry -> entry.theirs.contains(plain))
        .map(Entry::ours)
        .findFirst();
  }
}
