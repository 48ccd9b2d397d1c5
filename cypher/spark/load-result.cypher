// Load the result of the Spark job, in place of any earlier one
// Put the folder that the job wrote with format=csv into the server's import/ folder, as result/.
// Put your own label and key in place of Member and id. Each statement commits in batches, so it
// needs an auto-commit transaction (:auto in Neo4j Browser). After an interruption, run all again.
CREATE INDEX IF NOT EXISTS FOR (member:Member) ON (member.id);
CALL db.awaitIndexes(3600);

// Nothing is changed unless both files can be read to their ends.
LOAD CSV WITH HEADERS FROM 'file:///result/pairs.csv' AS row
RETURN count(row) AS pairs;
LOAD CSV WITH HEADERS FROM 'file:///result/nodes.csv' AS row
RETURN count(row) AS nodes;

// CSV has only text, so a key is looked up as text and as an integer. The second test keeps '007'
// from finding 7. A row with no community removes the two properties.
LOAD CSV WITH HEADERS FROM 'file:///result/nodes.csv' AS row
CALL (row) {
  MATCH (member:Member)
  WHERE member.id IN [row.node, toIntegerOrNull(row.node)] AND toString(member.id) = row.node
  SET member.edgeboostCommunity = toInteger(row.community),
      member.edgeboostConfidence = toFloat(row.confidence)
  WITH member
  MATCH (member)-[earlier:CO_COMMUNITY {writtenBy: 'edgeboost'}]->(:Member)
  DELETE earlier
} IN TRANSACTIONS OF 1000 ROWS;

// As the plugin does, each pair runs from the lower node id to the higher.
LOAD CSV WITH HEADERS FROM 'file:///result/pairs.csv' AS row
CALL (row) {
  MATCH (a:Member)
  WHERE a.id IN [row.source, toIntegerOrNull(row.source)] AND toString(a.id) = row.source
  MATCH (b:Member)
  WHERE b.id IN [row.target, toIntegerOrNull(row.target)] AND toString(b.id) = row.target
  WITH CASE WHEN id(a) < id(b) THEN [a, b] ELSE [b, a] END AS ends
  WITH ends[0] AS lower, ends[1] AS higher
  CREATE (lower)-[:CO_COMMUNITY {weight: toFloat(row.weight), writtenBy: 'edgeboost'}]->(higher)
} IN TRANSACTIONS OF 10000 ROWS;

// A key that is not found belongs to a member that was deleted since the export, or is misread.
// A member that is not in the file is new, or was cut off the export. It keeps any earlier id.
LOAD CSV WITH HEADERS FROM 'file:///result/nodes.csv' AS row
OPTIONAL MATCH (member:Member)
WHERE member.id IN [row.node, toIntegerOrNull(row.node)] AND toString(member.id) = row.node
WITH count(member) AS loaded, count(*) AS keys
RETURN loaded, keys - loaded AS notFound, COUNT { (:Member) } - loaded AS notInFile;
