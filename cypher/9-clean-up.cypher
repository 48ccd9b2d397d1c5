// Step 9. Remove the result
// This takes away all that the steps wrote, and leaves the members and their friendships.
CALL () {
  MATCH (circle:Circle {writtenBy: 'edgeboost'})
  DETACH DELETE circle
}
MATCH (member:Member)
CALL (member) {
  MATCH (member)-[pair:CO_COMMUNITY {writtenBy: 'edgeboost'}]->()
  DELETE pair
}
REMOVE member.edgeboostCommunity, member.edgeboostConfidence
REMOVE member:Community0:Community1:Community2:Community3:Community4:Community5:Uncertain
RETURN count(member) AS members;
