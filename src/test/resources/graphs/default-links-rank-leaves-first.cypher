// A 6-clique that lacks the edge 0-1, and two leaves on node 5.
UNWIND range(0,7) AS i CREATE (:P {i:i});
MATCH (a:P),(b:P) WHERE (a.i<b.i AND b.i<6 AND b.i>1) OR (a.i=5 AND b.i>5) CREATE (a)-[:R]->(b);
