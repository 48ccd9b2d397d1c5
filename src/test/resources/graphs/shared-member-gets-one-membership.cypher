// Four circles of 20. Person 80 knows ten in each of three circles, as many as their own members do.
UNWIND range(0, 80) AS i CREATE (:Person {i: i});
MATCH (a:Person), (b:Person) WHERE a.i < b.i < 80 AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.i / 20 = b.i / 20 THEN 0.5 ELSE 0.01 END
CREATE (a)-[:KNOWS]->(b);
MATCH (a:Person {i: 80}), (b:Person) WHERE b.i < 60 AND b.i % 20 < 10 CREATE (a)-[:KNOWS]->(b);
