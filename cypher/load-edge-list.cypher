// Load your own edge list, in place of step 0
// Put it in the server's import/ folder as edges.csv, with the header source,target. The edges.csv
// beside this script is a made-up example. Run the two statements one after the other.
CREATE INDEX member_id IF NOT EXISTS FOR (member:Member) ON (member.id);

// For millions of rows, wrap the three MERGE lines in CALL (row) { ... } IN TRANSACTIONS.
LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
MERGE (a:Member {id: trim(row.source)})
MERGE (b:Member {id: trim(row.target)})
MERGE (a)-[:KNOWS]-(b)
RETURN count(*) AS rows;
