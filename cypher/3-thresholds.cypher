// Step 3. Find the levels
// Keeping only the pairs that fell together often enough splits the club into ever smaller cores.
// Each row is a range of thresholds that gives one split, with the paper's score of it.
// `chosen` marks the best score, where the paper's rule would cut these clusterings.
CALL edgeboost.thresholds.stream({nodeLabels: ['Member'], relationshipTypes: ['KNOWS']})
YIELD threshold, communityCount, strayCount, score, chosen
RETURN min(threshold) AS lowest, max(threshold) AS highest, communityCount, strayCount,
  round(score, 3) AS score, true IN collect(chosen) AS chosen
ORDER BY lowest;
