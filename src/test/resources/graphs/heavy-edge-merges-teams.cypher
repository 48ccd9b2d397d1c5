// Two teams of 5 in which all write to all. The one pair between the teams writes a hundred times as much.
UNWIND range(0, 9) AS i CREATE (n:Person)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 9) AS i WITH nodes[i] AS n, i SET n = {i: i, team: i / 5};
MATCH (a:Person), (b:Person) WHERE a.i < b.i AND a.team = b.team CREATE (a)-[:WROTE {messages: 3}]->(b);
MATCH (a:Person {i: 4}), (b:Person {i: 5}) CREATE (a)-[:WROTE {messages: 300}]->(b);
