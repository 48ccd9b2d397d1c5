// Step 6. Predict links
// Who should know each other, but is not recorded as friends? EdgeBoost hides some friendships, learns
// what gives them away, and lists the five likeliest pairs. A very small graph has no probabilities.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// Only the keys about the graph are needed. Labels count as evidence, those of step 2 too.
WITH settings{.nodeLabels, .relationshipTypes, .relationshipWeightProperty, .defaultWeight,
  .relationshipTypeWeights, .featureProperties, .featureMetrics, .maxDegree, .resultLabels, .randomSeed} AS settings
CALL edgeboost.links.stream(settings, {topN: 5})
YIELD source, target, probability
RETURN CASE WHEN source.id < target.id THEN [source.id, target.id] ELSE [target.id, source.id] END AS pair,
  round(probability, 2) AS probability,
  COUNT { MATCH (source)-[:KNOWS]-(friend:Member)-[:KNOWS]-(target) RETURN DISTINCT friend } AS commonFriends;
