// Customers buy products and live in cities. The user wants three products for each, with the cities as evidence.
UNWIND range(0, 29) AS i CREATE (:Customer {i: i}), (:Product {i: i});
UNWIND range(0, 2) AS i CREATE (:City {i: i});
MATCH (c:Customer), (p:Product) WHERE c.i / 10 = p.i / 10 AND abs(sin(c.i * 12.9898 + p.i * 78.233) * 43758.5453) % 1 < 0.5
CREATE (c)-[:BOUGHT]->(p);
MATCH (c:Customer), (t:City) WHERE t.i = c.i % 3 CREATE (c)-[:LIVES_IN]->(t);
