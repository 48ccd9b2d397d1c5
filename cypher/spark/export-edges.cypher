// Export the edges for the Spark job
// Put your own label, type and key in place of Member, KNOWS and id. The key must be unique, and
// an integer or text. Neo4j's own ids will not do, since they are reused.
// A member that starts no edge is listed with itself, so that the job hears of every member.
// For weights, add to the last line: , coalesce(edge.weight, 1) AS weight
MATCH (a:Member)
OPTIONAL MATCH (a)-[edge:KNOWS]->(b:Member)
RETURN a.id AS source, coalesce(b, a).id AS target;
