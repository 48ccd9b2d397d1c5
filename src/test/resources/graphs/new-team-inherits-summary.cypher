// A team of 8 is dissolved. One of its people joins 11 new hires.
// Right: the new team has no summary.
UNWIND range(0, 15) AS i CREATE (:Person {i: i});
MATCH (a:Person), (b:Person) WHERE a.i < b.i AND a.i / 8 = b.i / 8 CREATE (a)-[:WORKS_WITH]->(b);
CALL edgeboost.write({writeProperty: 't', seedProperty: 't', warmStart: true, writeCommunityLabel: 'Team'}) YIELD communityCount;
MATCH (:Person {i: 0})-[:IN_COMMUNITY*]->(t:Team {chosen: true}) SET t.summary = 'The old sales team';
MATCH (a:Person) WHERE 0 < a.i < 8 DETACH DELETE a;
UNWIND range(100, 110) AS i CREATE (:Person {i: i});
MATCH (a:Person), (b:Person) WHERE a.i < b.i AND (a.i = 0 OR a.i >= 100) AND b.i >= 100 CREATE (a)-[:WORKS_WITH]->(b);
CALL edgeboost.write({writeProperty: 't', seedProperty: 't', warmStart: true, writeCommunityLabel: 'Team', firstCommunityId: 1000}) YIELD communityCount;
MATCH (:Person {i: 100})-[:IN_COMMUNITY*]->(t:Team {chosen: true}) RETURN t.communityId, t.size, t.summary;
