// Three sites of 50 buoys, each one degree wide. Site 0 lies across the 180th meridian.
UNWIND range(0, 149) AS i
WITH i, [-17, -25, -10][i / 50] + abs(sin(i * 12.9898 + 1 * 78.233) * 43758.5453) % 1 - 0.5 AS lat, ([180, 160, 205][i / 50] + abs(sin(i * 12.9898 + 2 * 78.233) * 43758.5453) % 1 + 179.5) % 360 - 180 AS lon
CREATE (:Buoy {site: i / 50, place: [lat, lon], point: point({latitude: lat, longitude: lon})});
