-- Counts: what loose and unannotated callbacks became. Each snapshot counts all its repository's
-- changes up to its date. The latest snapshot thus has them all, and a period's are a difference.
SELECT repository, s.as_of, counting, population, unnest([outcome, 'all']) AS item, sum(n) AS n
FROM (
  SELECT repository, as_of, counting, population, outcome, count(*) AS n FROM counted_changes GROUP BY ALL
) AS c
JOIN counted_snapshots AS s USING (repository)
WHERE c.as_of <= s.as_of
GROUP BY repository, s.as_of, counting, population, outcome
