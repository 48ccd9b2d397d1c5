// A pipeline with Graph Data Science, on the karate club: find the communities, rank each member
// in the co-community network, and write both. docs/gds.md explains it.

// Project the friendships.
CALL gds.graph.project('club', 'Member', {KNOWS: {orientation: 'UNDIRECTED'}})
YIELD nodeCount, relationshipCount;

// Add the ids, the confidences and the co-community network to the projection.
CALL edgeboost.mutate('club', {
  mutateProperty: 'community',
  confidenceProperty: 'confidence',
  mutateRelationshipType: 'CO_COMMUNITY'
})
YIELD communityCount, modularity, relationshipsWritten;

// Any GDS algorithm can use them. Here: how strongly is each member tied to their usual company?
CALL gds.pageRank.mutate('club', {
  relationshipTypes: ['CO_COMMUNITY'],
  relationshipWeightProperty: 'weight',
  mutateProperty: 'coreRank'
})
YIELD nodePropertiesWritten;

// Write the three properties to the database, and free the projection.
CALL gds.graph.nodeProperties.write('club', ['community', 'confidence', 'coreRank'])
YIELD propertiesWritten;

CALL gds.graph.drop('club') YIELD graphName;
