// All pairs of 60 terms: cosine 0.85 within a topic, 0.70 between topics.
UNWIND range(0, 59) AS i CREATE (:Term {i: i, topic: i / 10});
MATCH (a:Term), (b:Term) WHERE a.i < b.i
CREATE (a)-[:SIMILAR {score: CASE WHEN a.topic = b.topic THEN 0.85 ELSE 0.70 END}]->(b);
