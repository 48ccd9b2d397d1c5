// Step 9. Remove the result
// This takes away all that the steps wrote, and leaves the members and their friendships.
CALL () {
  MATCH (circle:Circle {writtenBy: 'edgeboost'})
  DETACH DELETE circle
}
MATCH (member:Member)
CALL (member) {
  MATCH (member)-[pair:CO_COMMUNITY|LIKELY_KNOWS {writtenBy: 'edgeboost'}]->()
  DELETE pair
}
REMOVE member.edgeboostCommunity, member.edgeboostConfidence
REMOVE member:Community0:Community1:Community2:Community3:Community4:Community5
  :Community6:Community7:Community8:Community9:Community10:Community11
  :Below90:Below80:Below60:ShortName
RETURN count(member) AS members;
