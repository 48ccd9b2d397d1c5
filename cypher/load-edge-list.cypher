// Load your own edge list, in place of step 0
// Put it in the server's import/ folder as edges.csv, in UTF-8, with the header source,target or
// source,target,weight in any letter case. The edges.csv beside this script is a made-up example.
// For a large file, first run: CREATE INDEX member_id IF NOT EXISTS FOR (m:Member) ON (m.id)
LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
WITH row, linenumber() AS line,
  [key IN keys(row) WHERE toLower(trim(key)) IN ['source', 'from']][0] AS sourceKey,
  [key IN keys(row) WHERE toLower(trim(key)) IN ['target', 'to']][0] AS targetKey,
  [key IN keys(row) WHERE toLower(trim(key)) = 'weight'][0] AS weightKey
WITH line, sourceKey, targetKey, weightKey, trim(row[sourceKey]) AS source,
  trim(row[targetKey]) AS target, toFloat(trim(row[weightKey])) AS weight
WHERE any(cell IN [source, target, toString(weight)] WHERE cell <> '')
  OR sourceKey IS NULL OR targetKey IS NULL
WITH line, source, target, weight, CASE
  WHEN sourceKey IS NULL OR targetKey IS NULL
    THEN 'has no source or target. The header must be source,target, with commas'
  WHEN coalesce(source, '') = '' OR coalesce(target, '') = ''
    THEN 'lacks its source or target. Fill it in, or remove the row'
  // LOAD CSV gives this sign for each letter that it cannot read, which would merge names.
  WHEN source + target CONTAINS '\uFFFD' THEN 'is not UTF-8. Save the file as UTF-8'
  WHEN weightKey IS NOT NULL AND NOT coalesce(0 <= weight < Infinity, false)
    THEN 'needs a weight of 0 or more, with a decimal point'
END AS fault
// Cypher cannot raise an error, but date() fails on a text, and shows it.
WHERE date('Nothing was loaded: line ' + toString(line) + ' ' + fault) IS NULL
// Rows for the same pair are one friendship, which weighs their sum.
WITH CASE WHEN source < target THEN [source, target] ELSE [target, source] END AS pair,
  count(*) AS rows, CASE WHEN count(weight) > 0 THEN sum(weight) END AS weight
// For millions of rows, add IN TRANSACTIONS after this block, and put :auto in front in Browser.
CALL (pair, weight) {
  MERGE (a:Member {id: pair[0]})
  MERGE (b:Member {id: pair[1]})
  MERGE (a)-[friendship:KNOWS]-(b)
  SET friendship.weight = weight
}
RETURN sum(rows) AS rows;
