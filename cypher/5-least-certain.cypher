// Step 5. List the least certain
// They sit on the border between communities. Each membership is a community, and
// how often the member fell together with the people in it.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
WHERE EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
CALL edgeboost.memberships.stream(settings, {weightCutoff: 0.01})
YIELD node, communityId, membership
WITH node, communityId, membership
ORDER BY membership DESC, communityId
RETURN node.id AS member, node.edgeboostCommunity AS community,
  round(node.edgeboostConfidence, 2) AS confidence,
  collect([communityId, round(membership, 2)]) AS memberships
ORDER BY confidence, member
LIMIT 5
UNION ALL
WITH 'There is no result. Run step 1 first.' AS member
WHERE NOT EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
RETURN member, null AS community, null AS confidence, null AS memberships;
