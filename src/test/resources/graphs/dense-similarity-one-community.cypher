// All pairs of 60 terms: cosine 0.85 within a topic, 0.70 between topics.
UNWIND range(0, 59) AS i CREATE (n:Term)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 59) AS i WITH nodes[i] AS n, i SET n = {i: i, topic: i / 10};
MATCH (a:Term), (b:Term) WHERE a.i < b.i
CREATE (a)-[:SIMILAR {score: CASE WHEN a.topic = b.topic THEN 0.85 ELSE 0.70 END}]->(b);
