// Five customers bought the same three products, but one purchase is missing.
UNWIND range(0, 4) AS i CREATE (:Customer {name: 'c' + i});
UNWIND range(0, 2) AS i CREATE (:Product {name: 'p' + i});
MATCH (c:Customer), (p:Product) WHERE [c.name, p.name] <> ['c0', 'p0'] CREATE (c)-[:BOUGHT]->(p);
