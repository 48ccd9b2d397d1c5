// 20 customers with 3 records each. A customer's records match at 0.99, and a stray match of 0.01 leads to the next customer.
UNWIND range(0, 59) AS i CREATE (n:Record)
// Neo4j reuses ids in any order, and the result depends on the order of the nodes.
WITH n ORDER BY id(n) WITH collect(n) AS nodes
UNWIND range(0, 59) AS i WITH nodes[i] AS n, i SET n = {i: i, customer: i / 3};
MATCH (a:Record), (b:Record) WHERE b.i = a.i + 1
CREATE (a)-[:MATCHES {score: CASE WHEN a.customer = b.customer THEN 0.99 ELSE 0.01 END}]->(b);
