// Step 5. List the least certain members
// They sit between communities. A membership is how often a member fell together with those of a
// community.
CALL edgeboost.memberships.stream({
  nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], weightCutoff: 0.2
})
YIELD node, communityId, membership
WITH node, communityId, membership
ORDER BY membership DESC, communityId
RETURN node.id AS member, node.edgeboostCommunity AS community,
  round(node.edgeboostConfidence, 2) AS confidence,
  collect([communityId, round(membership, 2)]) AS memberships
ORDER BY confidence, member
LIMIT 5;
