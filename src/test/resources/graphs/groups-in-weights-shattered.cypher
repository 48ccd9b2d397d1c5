// 400 accounts in 8 groups pay a tenth of all others, and ten times as much within their group.
UNWIND range(0, 399) AS i CREATE (n:Account)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 399) AS i WITH nodes[i] AS n, i SET n = {i: i, team: i / 50};
MATCH (a:Account), (b:Account) WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < 0.1
CREATE (a)-[:PAID {amount: CASE WHEN a.team = b.team THEN 1000 ELSE 100 END}]->(b);
