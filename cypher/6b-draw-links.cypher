// Step 6b. Draw the missing links
// The ten likeliest become red LIKELY_KNOWS relationships, among the friendships. They carry
// EdgeBoost's mark, so no later run reads them as friendships.
CALL () {
  MATCH (:Member)-[earlier:LIKELY_KNOWS {writtenBy: 'edgeboost'}]->()
  DELETE earlier
}
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// This procedure gives no communities, and so takes no key about their ids.
WITH settings{.*, minCommunitySize: null, firstCommunityId: null,
  seedProperty: CASE WHEN settings.warmStart THEN settings.seedProperty END} AS settings
CALL (settings) {
  CALL edgeboost.links.stream(settings, {topK: 1}) YIELD source, target, score, coCommunityWeight
  // A link can come from both of its ends.
  WITH CASE WHEN source.id < target.id THEN [source, target] ELSE [target, source] END AS pair,
    max(score) AS score, max(coCommunityWeight) AS together
  WITH pair[0] AS a, pair[1] AS b, score, together
  ORDER BY score * together DESC, a.id, b.id
  LIMIT 10
  CREATE (a)-[:LIKELY_KNOWS {score: score, coCommunityWeight: together, writtenBy: 'edgeboost'}]->(b)
}
MATCH (member:Member)
OPTIONAL MATCH (member)-[link:KNOWS|LIKELY_KNOWS]->(other:Member)
// The new links come first, in case the graph is too large to be drawn whole.
WITH member, link, other
ORDER BY coalesce(type(link), '') DESC
LIMIT 1000
RETURN member, link, other
ORDER BY member.edgeboostCommunity;
