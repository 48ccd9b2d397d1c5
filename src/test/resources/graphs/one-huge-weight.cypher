// 1,000 accounts in 40 groups pay about 1 each time. One payment is a billion.
UNWIND range(0, 999) AS i CREATE (n:Account)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 999) AS i WITH nodes[i] AS n, i SET n = {i: i, team: i / 25};
MATCH (a:Account), (b:Account)
WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.team = b.team THEN 0.4 ELSE 0.002 END
CREATE (a)-[:PAID {amount: 1.0}]->(b);
MATCH (a:Account {i: 0}), (b:Account {i: 1}) CREATE (a)-[:PAID {amount: 1e9}]->(b);
