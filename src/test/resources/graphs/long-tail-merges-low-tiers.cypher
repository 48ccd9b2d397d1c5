// Three tiers of 50 customers spend about 20, 200 and 2,000, and lean to friends of their own tier.
UNWIND range(0, 149) AS i WITH i, [20, 200, 2000][i / 50] * (0.8 + 0.4 * (abs(sin(i * 12.9898 + 200 * 78.233) * 43758.5453) % 1)) AS spend
CREATE (:Customer {i: i, tier: i / 50, spend: spend, logSpend: log(spend)});
MATCH (a:Customer), (b:Customer) WHERE a.i < b.i AND abs(sin(a.i * 12.9898 + b.i * 78.233) * 43758.5453) % 1 < CASE WHEN a.tier = b.tier THEN 0.08 ELSE 0.03 END
CREATE (a)-[:KNOWS]->(b);
