// Eight people all wrote to each other once, and within each half 20 times.
UNWIND range(0, 7) AS i CREATE (:Person {i: i});
MATCH (a:Person), (b:Person) WHERE a.i < b.i UNWIND range(1, CASE WHEN a.i / 4 = b.i / 4 THEN 20 ELSE 1 END) AS mail CREATE (a)-[:MAILED]->(b);
