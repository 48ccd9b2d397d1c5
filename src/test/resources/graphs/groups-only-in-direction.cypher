// 60 accounts pay each other equally often. Within a group money goes either way, but between the two only one way.
UNWIND range(0, 59) AS i CREATE (:Account {i: i, team: i / 30});
MATCH (a:Account), (b:Account) WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < 0.4
WITH a, b, a.team <> b.team OR abs(sin(b.i * 12.9898 + a.i * 78.233) * 43758.5453) % 1 < 0.5 AS forward
WITH CASE WHEN forward THEN a ELSE b END AS payer, CASE WHEN forward THEN b ELSE a END AS payee
CREATE (payer)-[:PAID]->(payee);
