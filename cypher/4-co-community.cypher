// Step 4. See the co-community network
// These lines are not friendships: they join the pairs that fell together at least this often.
// Run it at 0.3, 0.8 and 1.0 too, and watch the club come apart into its cores.
// In your own Browser, turn off "Connect result nodes" in the settings first.
WITH 0.5 AS threshold
MATCH (member:Member)
OPTIONAL MATCH (member)-[pair:CO_COMMUNITY]->(partner:Member)
WHERE pair.weight >= threshold
RETURN member, pair, partner
LIMIT 1000;
