-- Counts: for each kind of evidence, the category that was inferred for a loose or unannotated callback
-- against the one that its author then chose. A snapshot counts its repository's changes so far.
SELECT repository, s.as_of, population, unnest([verdict, pair, 'all']) AS item, sum(n) AS n
FROM (
  SELECT repository, as_of, evidence_before AS population, coalesce(verdict, 'untested') AS verdict,
    coalesce(category_before, 'none') || ':' || category_after AS pair, count(*) AS n
  FROM counted_changes
  WHERE evidence_after = 'annotation' AND category_after IS NOT NULL
  GROUP BY ALL
) AS c
JOIN counted_snapshots AS s USING (repository)
WHERE c.as_of <= s.as_of
GROUP BY repository, s.as_of, population, verdict, pair
