// 30 customers buy from three shelves of 10 products.
UNWIND range(0, 29) AS i CREATE (:Customer {i: i}), (:Product {i: i});
MATCH (c:Customer), (p:Product) WHERE c.i / 10 = p.i / 10 AND abs(sin(c.i * 12.9898 + p.i * 78.233) * 43758.5453) % 1 < 0.5
CREATE (c)-[:BOUGHT]->(p);
MATCH (a:Customer {i: 0}), (b:Customer {i: 1}) CREATE (a)-[:REFERRED]->(b);
