// 60 people in three circles. The user wants the missing links of one person, with the whole graph as evidence.
UNWIND range(0, 59) AS i CREATE (:Person {i: i});
MATCH (a:Person), (b:Person) WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.i / 20 = b.i / 20 THEN 0.4 ELSE 0.02 END
CREATE (a)-[:KNOWS]->(b);
