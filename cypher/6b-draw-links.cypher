// Step 6b. Draw the missing links
// The ten likeliest become red LIKELY_KNOWS relationships, among the friendships. They carry
// EdgeBoost's mark, so no later run reads them as friendships.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// Only the keys about the graph are needed. Labels count as evidence, those of step 2 too.
WITH settings{.nodeLabels, .relationshipTypes, .relationshipWeightProperty, .defaultWeight,
  .relationshipTypeWeights, .featureProperties, .featureMetrics, .maxDegree, .resultLabels, .randomSeed} AS settings
CALL edgeboost.links.write(settings, {writeRelationshipType: 'LIKELY_KNOWS', topN: 10}) YIELD linkCount
MATCH (member:Member)
OPTIONAL MATCH (member)-[link WHERE link.writtenBy IS NULL OR link:LIKELY_KNOWS]->(other:Member)
// The new links come first, in case the graph is too large to be drawn whole.
WITH member, link, other
ORDER BY link.writtenBy, link IS NULL
LIMIT 1000
RETURN member, link, other
ORDER BY member.edgeboostCommunity;
