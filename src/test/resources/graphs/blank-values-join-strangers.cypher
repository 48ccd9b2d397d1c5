// 20 people have three matched records with one code each. 40 other records match nothing, and their code is an empty string.
UNWIND range(0, 99) AS i
CREATE (:Record {i: i, blank: CASE WHEN i < 60 THEN 'code' + i / 3 ELSE '' END, absent: CASE WHEN i < 60 THEN 'code' + i / 3 END});
MATCH (a:Record), (b:Record) WHERE b.i = a.i + 1 AND b.i < 60 AND a.i / 3 = b.i / 3 CREATE (a)-[:MATCHES]->(b);
