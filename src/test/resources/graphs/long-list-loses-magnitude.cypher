// 150 people answer 16 questions from 1 to 5. A third answer low, a third in the middle, and a third high.
UNWIND range(0, 149) AS i
WITH i, [j IN range(1, 16) | [1, 3, 4][i / 50] + toInteger(abs(sin(i * 12.9898 + j * 78.233) * 43758.5453) % 1 < [0.5, 0.1, 0.8][i / 50])] AS answers
CREATE (:Respondent {mood: i / 50, first15: answers[..15], all16: answers});
