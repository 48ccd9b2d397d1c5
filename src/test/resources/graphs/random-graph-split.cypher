// 600 users who know each other at random. There are no groups.
UNWIND range(0, 599) AS i CREATE (n:User)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 599) AS i WITH nodes[i] AS n, i SET n = {i: i};
MATCH (a:User), (b:User) WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < 0.04
CREATE (a)-[:KNOWS]->(b);
