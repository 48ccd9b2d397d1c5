// Three dense groups of 40.
UNWIND range(0, 119) AS i CREATE (n:Entity)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 119) AS i WITH nodes[i] AS n, i SET n = {i: i};
MATCH (a:Entity), (b:Entity)
WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.i / 40 = b.i / 40 THEN 0.4 ELSE 0.01 END
CREATE (a)-[:RELATED]->(b);
