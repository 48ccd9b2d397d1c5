// 4 topics of 5 subtopics of 20 entities.
UNWIND range(0, 399) AS i CREATE (n:Entity)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 399) AS i WITH nodes[i] AS n, i SET n = {i: i, topic: i / 100, subtopic: i / 20};
MATCH (a:Entity), (b:Entity)
WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1
  < CASE WHEN a.subtopic = b.subtopic THEN 0.45 WHEN a.topic = b.topic THEN 0.05 ELSE 0.002 END
CREATE (a)-[:RELATED]->(b);
