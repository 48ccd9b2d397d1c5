// Step 3. Find the levels
// Keeping only the pairs that fell together often enough splits the club into ever smaller cores.
// Each row is a range of thresholds that gives one split, with the paper's score of it.
// `chosen` marks the best score, where the paper's rule would cut these clusterings.
WITH {nodeLabels: ['Member'], relationshipTypes: ['KNOWS'], relationshipWeightProperty:
  CASE WHEN EXISTS { ()-[k:KNOWS]->(:Member) WHERE k.weight IS NOT NULL } THEN 'weight' END} AS settings
// This procedure gives no communities, and so takes no key about their ids or members.
WITH settings{.*, firstCommunityId: null, resultLabels: null,
  minCommunitySize: CASE WHEN settings.mergeSmallCommunities THEN settings.minCommunitySize END,
  nodeSizeProperty: CASE WHEN settings.mergeSmallCommunities OR settings.maxCommunitySize > 0
    THEN settings.nodeSizeProperty END,
  seedProperty: CASE WHEN settings.warmStart THEN settings.seedProperty END} AS settings
CALL edgeboost.thresholds.stream(settings)
YIELD threshold, communityCount, strayCount, score, chosen
RETURN min(threshold) AS lowest, max(threshold) AS highest, communityCount, strayCount,
  round(score, 3) AS score, true IN collect(chosen) AS chosen
ORDER BY lowest;
