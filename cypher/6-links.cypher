// Step 6. Predict links
// Who should know each other, but is not recorded as friends? This takes the likeliest missing
// link of each member, and lists the pairs that have the most friends in common first.
CALL edgeboost.links.stream({nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], topK: 1})
YIELD source, target, score, coCommunityWeight
RETURN DISTINCT
  CASE WHEN source.id < target.id THEN [source.id, target.id] ELSE [target.id, source.id] END AS pair,
  COUNT { (source)-[:KNOWS]-(:Member)-[:KNOWS]-(target) } AS commonFriends,
  round(score, 2) AS jaccard, coCommunityWeight
ORDER BY commonFriends DESC, pair
LIMIT 5;
