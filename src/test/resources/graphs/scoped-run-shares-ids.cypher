// Two tenants in one database, each with two groups of 6. No edge joins the tenants.
UNWIND range(0, 23) AS i CREATE (:Entity {i: i, tenant: CASE WHEN i < 12 THEN 'a' ELSE 'b' END});
MATCH (a:Entity), (b:Entity) WHERE a.i < b.i AND a.i / 6 = b.i / 6 CREATE (a)-[:RELATED]->(b);
