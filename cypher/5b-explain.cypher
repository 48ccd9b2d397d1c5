// Step 5b. See why
// The least certain member who has friends: what share of the friendships pulls towards the member's
// own community, what share towards the best other, and through whom. Nothing is clustered.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
MATCH (least:Member WHERE least.edgeboostConfidence IS NOT NULL)
WITH settings, least
ORDER BY EXISTS { (least)-[:KNOWS]-() } DESC, round(least.edgeboostConfidence, 2), least.id
LIMIT 1
CALL edgeboost.explain.stream(settings{.nodeLabels, .relationshipTypes, .relationshipWeightProperty,
  .defaultWeight, .relationshipTypeWeights, .maxDegree}, {sourceNodes: least})
YIELD community AS own, support, suggested, suggestedSupport, evidence
UNWIND [{id: own, share: support}, {id: suggested, share: suggestedSupport}] AS side
WITH least, own, evidence, side WHERE side.id IS NOT NULL
RETURN least.id AS member, side.id AS community, side.id = own AS own, round(side.share, 2) AS share,
  [reason IN evidence WHERE reason.community = side.id | reason.member.id] AS through
UNION ALL
WITH 'There is no result. Run step 1 first.' AS member
WHERE NOT EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
RETURN member, null AS community, null AS own, null AS share, null AS through;
