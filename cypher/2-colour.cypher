// Step 2. See the communities in colour
// Browser colours nodes by label, so the six largest communities each get one. Members of low
// confidence also get the label Uncertain, which the style sheet draws with a dark ring.
MATCH (member:Member)
REMOVE member:Community0:Community1:Community2:Community3:Community4:Community5:Uncertain
FOREACH (_ IN CASE WHEN member.edgeboostCommunity < 6 THEN [1] END |
  SET member:$('Community' + toString(member.edgeboostCommunity)))
FOREACH (_ IN CASE WHEN member.edgeboostConfidence < 0.6 THEN [1] END |
  SET member:Uncertain)
WITH member
OPTIONAL MATCH (member)-[friendship:KNOWS]->(friend:Member)
RETURN member, friendship, friend
LIMIT 1000;
