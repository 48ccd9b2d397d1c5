// 20 viewers give three films 5 stars. Twelve give a fourth 5 stars, and nineteen give a fifth 1 star. Viewer 0 has seen neither.
UNWIND range(0, 19) AS i CREATE (:Viewer {i: i});
UNWIND ['a', 'b', 'c', 'loved', 'hated'] AS name CREATE (:Film {name: name});
MATCH (v:Viewer), (f:Film) WHERE size(f.name) = 1 OR (f.name = 'loved' AND 1 <= v.i <= 12) OR (f.name = 'hated' AND v.i >= 1)
CREATE (v)-[:RATED {stars: CASE f.name WHEN 'hated' THEN 1 ELSE 5 END}]->(f);
