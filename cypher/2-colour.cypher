// Step 2. See the communities
// Colour: community. Dark ring: confidence under 0.8. Browser styles nodes by their labels, so the
// six largest communities each get one, and so do the uncertain members.
MATCH (member:Member)
REMOVE member:Community0:Community1:Community2:Community3:Community4:Community5:Uncertain
FOREACH (_ IN CASE WHEN member.edgeboostCommunity < 6 THEN [1] END |
  SET member:$('Community' + toString(member.edgeboostCommunity)))
FOREACH (_ IN CASE WHEN member.edgeboostConfidence < 0.8 THEN [1] END |
  SET member:Uncertain)
WITH member
OPTIONAL MATCH (member)-[friendship:KNOWS]->(friend:Member)
RETURN member, friendship, friend
LIMIT 1000;
