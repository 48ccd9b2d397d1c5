// Step 8. Map the communities
// Each community of each level becomes a Circle node, which shows its size. Members point to their
// finest circle, and each circle to the one that holds it.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
CALL edgeboost.write(settings, {
  writeProperty: 'edgeboostCommunity',
  writeCommunityLabel: 'Circle'
}) YIELD nodeCount
MATCH (circle:Circle {writtenBy: 'edgeboost'})<-[link:IN_COMMUNITY]-(part)
WITH circle, link, part
ORDER BY circle.level DESC
LIMIT 1000
RETURN circle, link, part
// Branch by branch, which Browser lays out with fewer crossings.
ORDER BY COLLECT {
  MATCH (circle)-[:IN_COMMUNITY*0..]->(above) RETURN above.communityId ORDER BY above.level DESC
};
