// Five far-apart clouds of 100 embeddings, each joined to its 10 nearest.
UNWIND range(0, 499) AS i CREATE (n:Doc)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 499) AS i WITH nodes[i] AS n, i SET n = {i: i, topic: i / 100,
  v: [d IN range(0, 15) | abs(sin(i * 12.9898 + d * 78.233) * 43758.5453) % 1 + CASE d WHEN i / 100 THEN 10 ELSE 0 END]};
MATCH (a:Doc)
CALL (a) {
  MATCH (b:Doc) WHERE b <> a
  WITH b, vector.similarity.euclidean(a.v, b.v) AS score ORDER BY score DESC LIMIT 10
  CREATE (a)-[:SIMILAR {score: score}]->(b)
};
