// 150 posts on 3 topics, with embeddings and no relationships. Six of the posts exist 20 times each.
UNWIND range(0, 149) AS i
WITH i, [j IN range(1, 32) | sin(j * j * (i / 50 + 1)) + abs(sin(i * 12.9898 + j * 78.233) * 43758.5453) % 1 - 0.5] AS v
UNWIND range(1, CASE WHEN i % 25 = 0 THEN 20 ELSE 1 END) AS copy
CREATE (:Post {topic: i / 50, copy: copy, embedding: v});
