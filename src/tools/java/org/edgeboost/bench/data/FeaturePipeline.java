package org.edgeboost.bench.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a user of GDS builds to cluster on edges and features: FastRP, ten nearest, then Leiden. */
public final class FeaturePipeline {
  /** The name of the pipeline in a table. */
  public static final String NAME = "gds.fastRP, gds.knn, gds.leiden";

  /** A procedure of GDS, and its keys. */
  public record Step(String procedure, Map<String, Object> keys) {}

  private FeaturePipeline() {}

  /** The steps on a projection that has the property. They leave the ids in {@code found}. */
  public static List<Step> steps(String property, int length, int concurrency, long seed) {
    Map<String, Object> knn =
        new HashMap<>(
            Map.of(
                "nodeProperties",
                "fastRP",
                "topK",
                10,
                "mutateRelationshipType",
                "NEAR",
                "mutateProperty",
                "score"));
    // GDS takes a seed for this search only on one thread.
    if (concurrency == 1) {
      knn.put("randomSeed", seed);
    }
    List<Step> steps =
        List.of(
            new Step(
                "gds.fastRP.mutate",
                Map.of(
                    "featureProperties",
                    List.of(property),
                    "embeddingDimension",
                    length,
                    "propertyRatio",
                    1.0,
                    "nodeSelfInfluence",
                    1.0,
                    "randomSeed",
                    seed,
                    "mutateProperty",
                    "fastRP")),
            new Step("gds.knn.mutate", knn),
            new Step(
                "gds.graph.relationships.toUndirected",
                Map.of(
                    "relationshipType",
                    "NEAR",
                    "mutateRelationshipType",
                    "BOTH",
                    "aggregation",
                    "MAX")),
            new Step(
                "gds.leiden.mutate",
                Map.of(
                    "relationshipTypes",
                    List.of("BOTH"),
                    "relationshipWeightProperty",
                    "score",
                    "randomSeed",
                    seed,
                    "mutateProperty",
                    "found")));
    return steps.stream().map(step -> withConcurrency(step, concurrency)).toList();
  }

  private static Step withConcurrency(Step step, int concurrency) {
    Map<String, Object> keys = new HashMap<>(step.keys);
    keys.put("concurrency", concurrency);
    return new Step(step.procedure, keys);
  }
}
