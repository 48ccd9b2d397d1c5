// Step 2. See the communities
// Colour: community. Ring: the thicker, the lower the confidence, under 0.9, 0.8 and 0.6.
// Browser styles nodes by their labels, so the twelve largest communities and each grade get one.
MATCH (member:Member)
WITH member.edgeboostCommunity AS community, count(*) AS size,
  max(size(toString(member.id))) AS letters
ORDER BY size DESC, community
WITH collect(community)[..12] AS largest, max(letters) AS letters
WHERE EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
MATCH (member:Member)
REMOVE member:Community0:Community1:Community2:Community3:Community4:Community5
  :Community6:Community7:Community8:Community9:Community10:Community11
  :Below90:Below80:Below60:ShortName
WITH member, [
  [rank IN range(0, size(largest) - 1) WHERE largest[rank] = member.edgeboostCommunity
    | 'Community' + toString(rank)][0],
  CASE WHEN member.edgeboostConfidence < 0.6 THEN 'Below60'
       WHEN member.edgeboostConfidence < 0.8 THEN 'Below80'
       WHEN member.edgeboostConfidence < 0.9 THEN 'Below90' END,
  // Numbers fit in smaller circles than names do.
  CASE WHEN letters <= 3 THEN 'ShortName' END
] AS styles
FOREACH (style IN [style IN styles WHERE style IS NOT NULL] | SET member:$(style))
WITH member
OPTIONAL MATCH (member)-[friendship WHERE friendship.writtenBy IS NULL]->(friend:Member)
RETURN member, friendship, friend
ORDER BY member.edgeboostCommunity
LIMIT 1000
UNION ALL
WITH 'There is no result. Run step 1 first.' AS member
WHERE NOT EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
RETURN member, null AS friendship, null AS friend;
