// 500 unrelated accounts with 3 identifiers each. Half use one of 5 public IPs.
UNWIND range(0, 4) AS i CREATE (:IP {i: i});
UNWIND range(0, 499) AS i
CREATE (a:Account {i: i})-[:HAS]->(:Phone), (a)-[:HAS]->(:Email), (a)-[:HAS]->(:Card)
WITH a WHERE a.i % 2 = 0 MATCH (ip:IP {i: a.i % 5}) CREATE (a)-[:USED]->(ip);
UNWIND range(0, 3) AS i MATCH (a:Account {i: 2 * i}), (ip:IP {i: (2 * i + 2) % 5}) CREATE (a)-[:USED]->(ip);
