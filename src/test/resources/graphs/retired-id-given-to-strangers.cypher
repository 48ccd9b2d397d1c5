// A nightly job with stable ids. Three groups of 5, and an analyst keeps a note on each id.
UNWIND range(0, 14) AS i CREATE (:Account {i: i});
MATCH (a:Account), (b:Account) WHERE a.i < b.i AND a.i / 5 = b.i / 5 CREATE (a)-[:PAID]->(b);
