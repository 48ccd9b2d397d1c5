// Step 8. Map the communities
// Each community of each level becomes a Circle node, which shows its size. Members point to their
// finest circle, and each circle to the one that holds it.
CALL edgeboost.write({
  nodeLabels: ['Member'],
  relationshipTypes: ['KNOWS'],
  writeProperty: 'edgeboostCommunity',
  writeCommunityLabel: 'Circle'
}) YIELD nodeCount
MATCH (circle:Circle {writtenBy: 'edgeboost'})<-[link:IN_COMMUNITY]-(part)
RETURN circle, link, part
ORDER BY circle.level DESC
LIMIT 1000;
