// Step 8. Map the communities
// Each community of each level is stored as a Circle node, which shows its size and points to the one
// that holds it. Those of step 2 have their colours, and grow with their members. The grey ones are
// finer or coarser.
CALL () {
  MATCH (:Circle)-[earlier:PART_OF {writtenBy: 'edgeboost'}]->()
  DELETE earlier
}
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
CALL edgeboost.write(settings, {
  writeProperty: 'edgeboostCommunity',
  writeCommunityLabel: 'Circle'
}) YIELD nodeCount
MATCH (circle:Circle {writtenBy: 'edgeboost'})
REMOVE circle:Community0:Community1:Community2:Community3:Community4:Community5
  :Community6:Community7:Community8:Community9:Community10:Community11
  :Size1:Size2:Size3:Size4:Size5:Size6:Size7:Size8, circle.name
// A group that repeats on several levels is drawn once: on the chosen level, or else on its lowest.
WITH circle
WHERE circle.chosen OR NOT (circle.repeatsChild
  OR EXISTS { (circle)-[:IN_COMMUNITY*]->({chosen: true, size: circle.size}) })
WITH circle ORDER BY circle.chosen DESC, circle.size DESC, circle.communityId LIMIT 300
WITH collect(circle) AS drawn
CALL (drawn) {
  UNWIND range(0, size(drawn) - 1) AS rank
  WITH rank, drawn[rank] AS circle, drawn[0].size AS largest WHERE circle.chosen
  SET circle:$('Size' + toString(toInteger(ceil(8.0 * circle.size / largest))))
  FOREACH (style IN [style IN ['Community' + toString(rank)] WHERE rank < 12] | SET circle:$(style))
  SET circle.name = 'around ' + toString(COLLECT {
    MATCH (circle)<-[:IN_COMMUNITY*]-(member:Member)
    RETURN member.id
    ORDER BY COUNT { MATCH (member)-[:KNOWS]-(friend {edgeboostCommunity: circle.communityId})
      RETURN DISTINCT friend } DESC, member.id
    LIMIT 1
  }[0])
}
UNWIND drawn AS circle
CALL (circle, drawn) {
  MATCH (circle)-[:IN_COMMUNITY*]->(above) WHERE above IN drawn
  WITH above ORDER BY above.level LIMIT 1
  CREATE (circle)-[:PART_OF {writtenBy: 'edgeboost'}]->(above)
}
OPTIONAL MATCH (circle)-[link:PART_OF]->()
RETURN circle, link
// Branch by branch, which Browser lays out with fewer crossings.
ORDER BY COLLECT {
  MATCH (circle)-[:IN_COMMUNITY*0..]->(above) RETURN above.communityId ORDER BY above.level DESC
};
