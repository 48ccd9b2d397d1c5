// Four groups of 30 by category, and edges that ignore the groups.
UNWIND range(0, 119) AS i CREATE (:N {i: i, topic: 't' + i / 30});
MATCH (a:N), (b:N) WHERE b.i IN [(a.i * 37 + 11) % 120, (a.i * 53 + 7) % 120] AND a <> b CREATE (a)-[:L]->(b);
