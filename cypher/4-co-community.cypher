// Step 4. See the cores
// Lines join pairs that 90% of the clusterings put together. This is the co-community network, cut
// at a threshold. Run it at 0.2, 0.5 and 1.0 too, and watch the club come apart.
// In your own Browser, turn off "Connect result nodes" in the settings first.
WITH 0.9 AS threshold
WHERE EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
MATCH (member:Member)
OPTIONAL MATCH (member)-[pair:CO_COMMUNITY]->(partner:Member)
WHERE pair.weight >= threshold
RETURN member, pair, partner
LIMIT 1000
UNION ALL
WITH 'There is no result. Run step 1 first.' AS member
WHERE NOT EXISTS { (one:Member WHERE one.edgeboostConfidence IS NOT NULL) }
RETURN member, null AS pair, null AS partner;
