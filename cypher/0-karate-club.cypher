// Step 0. Load Zachary's karate club: 34 members, 78 friendships, and the side that each member
// favoured when the club split (W. W. Zachary, 1977). The demo has run this for you.
UNWIND range(1, 34) AS id
MERGE (member:Member {id: id})
SET member.faction = CASE
  WHEN id IN [1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22] THEN 'Mr. Hi'
  ELSE 'Officer'
END
WITH collect(member) AS members
UNWIND [
  [1, [2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32]],
  [2, [3, 4, 8, 14, 18, 20, 22, 31]],
  [3, [4, 8, 9, 10, 14, 28, 29, 33]],
  [4, [8, 13, 14]],
  [5, [7, 11]],
  [6, [7, 11, 17]],
  [7, [17]],
  [24, [26, 28, 30]],
  [25, [26, 28, 32]],
  [26, [32]],
  [27, [30]],
  [29, [32]],
  [31, [9]],
  [33, [9, 15, 16, 19, 21, 23, 24, 30, 31, 32]],
  [34, [9, 10, 14, 15, 16, 19, 20, 21, 23, 24, 27, 28, 29, 30, 31, 32, 33]]
] AS row
UNWIND row[1] AS friend
WITH members[row[0] - 1] AS a, members[friend - 1] AS b
MERGE (a)-[:KNOWS]->(b)
RETURN count(*) AS friendships;
