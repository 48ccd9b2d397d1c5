// Step 6. Predict links
// Who should know each other, but is not recorded as friends? Here is the likeliest missing link
// of each member, with the pairs that share the most friends first.
CALL edgeboost.links.stream({nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], topK: 1})
YIELD source, target, score, coCommunityWeight
WITH *, COUNT { (source)-[:KNOWS]-(:Member)-[:KNOWS]-(target) } AS commonFriends
RETURN source.id AS member, target.id AS likelyFriend, commonFriends,
  round(score, 2) AS jaccard, coCommunityWeight
ORDER BY commonFriends DESC, member
LIMIT 5;
