// Step 5. List the least certain
// They sit on the border between communities. Each membership is a community, and
// how often the member fell together with the people in it.
OPTIONAL MATCH (tour:TourSettings)
WITH coalesce(properties(tour), {nodeLabels: ['Member'], relationshipTypes: ['KNOWS']}) AS settings
CALL edgeboost.memberships.stream(settings, {weightCutoff: 0.01})
YIELD node, communityId, membership
WITH node, communityId, membership
ORDER BY membership DESC, communityId
RETURN node.id AS member, node.edgeboostCommunity AS community,
  round(node.edgeboostConfidence, 2) AS confidence,
  collect([communityId, round(membership, 2)]) AS memberships
ORDER BY confidence, member
LIMIT 5;
