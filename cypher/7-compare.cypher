// Step 7. Compare with Louvain
// Twenty times over, 30% of the friendships are hidden from both methods. Each is scored against
// the factions into which the club really split: an AMI of 1 is a perfect match, and 0 is chance.
// This step needs Graph Data Science, which the demo has. It changes nothing in the database.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// Both methods see the friendships and their weights alone, so keys about the nodes are left out.
WITH settings{.relationshipWeightProperty, .detector, .consensus, .gamma, .linkPredictor, .imputationRatio,
  .iterations, .threshold, .attachStrays, .communityCount, .maxDegree, .randomSeed} AS settings
WHERE EXISTS { (one:Member WHERE one.faction IS NOT NULL) }
// A run that was stopped has left its projection behind.
CALL () {
  CALL gds.graph.drop('edgeboost-tour', false) YIELD graphName
  RETURN count(*) AS dropped
}
MATCH (a:Member)-[friendship:KNOWS]->(b:Member)
WITH settings, friendship ORDER BY a.id, b.id
WITH settings, collect(friendship) AS friendships
UNWIND range(1, 20) AS trial
CALL (friendships, settings, trial) {
  // A shuffle that is the same each time. Order by rand() for other ones.
  UNWIND range(0, size(friendships) - 1) AS i
  WITH i ORDER BY abs(sin(1000 * trial + i) * 10000) % 1
  WITH collect(friendships[i]) AS shuffled
  WITH shuffled[..toInteger(round(0.7 * size(shuffled)))] AS kept
  MATCH (a:Member)
  OPTIONAL MATCH (a)-[friendship:KNOWS]->(b:Member) WHERE friendship IN kept
  WITH gds.graph.project('edgeboost-tour', a, b,
    {relationshipProperties: {weight: coalesce(friendship.weight, 1.0)}},
    {undirectedRelationshipTypes: ['*'], readConcurrency: 1}).graphName AS graph
  CALL (graph, settings) {
    CALL gds.louvain.stream(graph,
      {concurrency: 1, relationshipWeightProperty: settings.relationshipWeightProperty})
    YIELD nodeId, communityId
    RETURN 'gds.louvain' AS method, gds.util.asNode(nodeId) AS node, communityId
    UNION ALL
    CALL edgeboost.stream(graph, settings) YIELD node, communityId
    RETURN 'edgeboost' AS method, node, communityId
  }
  WITH graph, method, edgeboost.agreement(communityId, node.faction) AS agreement,
    count(DISTINCT communityId) AS communities
  WITH graph, collect({method: method, ami: agreement.ami, communities: communities}) AS scores
  CALL gds.graph.drop(graph) YIELD graphName
  RETURN scores
}
UNWIND scores AS score
RETURN score.method AS method, round(avg(score.ami), 2) AS meanAmi,
  round(avg(score.communities), 1) AS meanCommunities
ORDER BY method
UNION ALL
WITH 'No member has a faction to compare with. In the demo, -Dnodes can give them one.' AS method
WHERE NOT EXISTS { (one:Member WHERE one.faction IS NOT NULL) }
RETURN method, null AS meanAmi, null AS meanCommunities;
