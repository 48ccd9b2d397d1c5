// Step 6. Predict links
// Who should know each other, but is not recorded as friends? This takes the likeliest missing
// link of each member, and lists the pairs that have the most friends in common first.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// This procedure gives no communities, and so takes no key about their ids.
WITH settings{.*, minCommunitySize: null, firstCommunityId: null,
  seedProperty: CASE WHEN settings.warmStart THEN settings.seedProperty END} AS settings
CALL edgeboost.links.stream(settings, {topK: 1})
YIELD source, target, score, coCommunityWeight
RETURN DISTINCT
  CASE WHEN source.id < target.id THEN [source.id, target.id] ELSE [target.id, source.id] END AS pair,
  COUNT { MATCH (source)-[:KNOWS]-(friend:Member)-[:KNOWS]-(target) RETURN DISTINCT friend } AS commonFriends,
  round(score, 2) AS score, coCommunityWeight
ORDER BY commonFriends DESC, pair
LIMIT 5;
