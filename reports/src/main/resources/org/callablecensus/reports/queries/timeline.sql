-- The points of a trend, and the snapshot that stands for each repository at each point: its latest
-- on or before that day. Past 60 dates, only the last of each month, or else quarter, is a point.
WITH step AS (
  SELECT
    CASE
      WHEN count(DISTINCT as_of) <= 60 THEN 'day'
      WHEN count(DISTINCT date_trunc('month', as_of)) <= 60 THEN 'month'
      ELSE 'quarter'
    END AS unit
  FROM counted_snapshots
),
points AS (
  SELECT max(as_of) AS point FROM counted_snapshots, step GROUP BY date_trunc(unit, as_of)
)
SELECT point, repository, max(as_of) AS as_of
FROM points JOIN counted_snapshots ON as_of <= point
GROUP BY point, repository
ORDER BY point, repository
