// Step 1. Run EdgeBoost
// It guesses the missing friendships 50 times, clusters each guess, and keeps what the clusterings
// agree on. Each member gets a community and a confidence. A pair that fell together gets a
// CO_COMMUNITY relationship, whose weight says how often.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
CALL edgeboost.run(settings, {
  // Nearly all of the club's pairs, for step 4. On a large graph, leave both keys out.
  topK: 33,
  weightCutoff: 0.1
})
YIELD nodeCount, relationshipCount, communityCount, modularity
RETURN nodeCount, relationshipCount, communityCount, round(modularity, 2) AS modularity;
