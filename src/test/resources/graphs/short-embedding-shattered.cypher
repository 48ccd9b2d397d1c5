// 240 cells of 4 types, as principal components. The first two set the types far apart, and the others are small noise.
UNWIND range(0, 239) AS i
WITH i, [j IN range(1, 16) | 3.5 * (abs(sin(i * 12.9898 + j * 78.233) * 43758.5453) % 1 - 0.5) + CASE j WHEN 1 THEN i / 120 * 10 - 5 WHEN 2 THEN i / 60 % 2 * 10 - 5 ELSE 0 END] AS v
CREATE (:Cell {type: i / 60, first10: v[..10], first15: v[..15], first16: v});
