// Four subjects of four topics of 15. The 16 topics are a level by themselves, and all fit a limit of 20.
// Right: that level has about the same stability with the limit and without.
UNWIND range(0, 239) AS i CREATE (:Entity {i: i});
MATCH (a:Entity), (b:Entity)
WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.i / 15 = b.i / 15 THEN 0.55 WHEN a.i / 60 = b.i / 60 THEN 0.08 ELSE 0.001 END
CREATE (a)-[:RELATED]->(b);
UNWIND [null, 20] AS limit
CALL edgeboost.communities.stream({maxCommunitySize: limit}) YIELD level, stability
RETURN limit, level, count(*) AS topics, round(avg(stability), 2) AS stability;
