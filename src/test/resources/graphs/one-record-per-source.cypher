// Three sources without duplicates. In each of 10 households one person has two records, and a namesake has one.
// Ten more people have a record in all three sources.
UNWIND [i IN range(0, 59) WHERE i % 6 IN [0, 1, 3]] + range(102, 131) AS i
CREATE (:Record {i: i, person: i / 3, source: ['crm', 'billing', 'web'][i % 3]});
MATCH (a:Record), (b:Record)
WHERE a.i < b.i AND a.source <> b.source AND (a.person = b.person OR (a.i < 60 AND a.i / 6 = b.i / 6))
CREATE (a)-[:MATCHES {p: CASE WHEN a.person = b.person THEN 0.97 ELSE 0.8 END}]->(b);
