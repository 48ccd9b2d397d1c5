// Four subjects of five topics of 10 entities, and 60 separate triangles. Each stored community costs one summary.
// Right: a community that is the same on two levels is stored once, or a property marks the repeat.
UNWIND range(0, 379) AS i CREATE (:Entity {i: i});
MATCH (a:Entity), (b:Entity)
WHERE a.i < b.i < 200 AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.i / 10 = b.i / 10 THEN 0.8 WHEN a.i / 50 = b.i / 50 THEN 0.08 ELSE 0.002 END
CREATE (a)-[:RELATED]->(b);
MATCH (a:Entity), (b:Entity) WHERE 200 <= a.i < b.i AND (a.i - 200) / 3 = (b.i - 200) / 3 CREATE (a)-[:RELATED]->(b);
CALL edgeboost.write({writeProperty: 'topic', writeCommunityLabel: 'Topic', minCommunitySize: 2}) YIELD communityCount;
MATCH (topic:Topic)<-[:IN_COMMUNITY*]-(member:Entity) WITH topic, member ORDER BY member.i
WITH topic, collect(member.i) AS members
RETURN count(*) AS stored, count(DISTINCT members) AS different, count(DISTINCT topic.level) AS levels;
