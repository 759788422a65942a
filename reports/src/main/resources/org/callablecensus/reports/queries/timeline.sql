-- The snapshot that stands for each repository at each point of a trend: its latest on or before it.
SELECT point, repository, max(as_of) AS as_of
FROM trend_points JOIN counted_snapshots ON as_of <= point
GROUP BY point, repository
ORDER BY point, repository
