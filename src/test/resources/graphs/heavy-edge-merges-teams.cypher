// Two teams of 5 in which all write to all. The one pair between the teams writes a hundred times as much.
UNWIND range(0, 9) AS i CREATE (:Person {i: i, team: i / 5});
MATCH (a:Person), (b:Person) WHERE a.i < b.i AND a.team = b.team CREATE (a)-[:WROTE {messages: 3}]->(b);
MATCH (a:Person {i: 4}), (b:Person {i: 5}) CREATE (a)-[:WROTE {messages: 300}]->(b);
