-- Counts: callbacks by kind, with classes and lookups apart.
SELECT repository, as_of, 'callbacks' AS population, unnest([kind, 'all']) AS item, n
FROM (
  SELECT repository, as_of, coalesce(apart, kind) AS kind, count(*) AS n
  FROM counted_callbacks
  GROUP BY ALL
)
