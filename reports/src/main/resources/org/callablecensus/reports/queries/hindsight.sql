-- Counts: the need that was inferred for a loose or unannotated type against the category that its
-- author then chose: over all (`any`), by evidence and by rule. A snapshot counts its repository's
-- changes so far.
SELECT repository, s.as_of, counting, population, unnest([verdict, pair, 'all']) AS item, sum(n) AS n
FROM (
  SELECT repository, as_of, counting, coalesce(verdict, 'untested') AS verdict, pair, n,
    unnest(
      if(verdict IS NULL, ['none'], ['any', evidence_before, 'rule_' || coalesce(rule_before, 'unrecorded')])
    ) AS population
  FROM (
    SELECT repository, as_of, counting, evidence_before, rule_before, verdict,
      coalesce(need_before, 'none') || ':' || category_after AS pair, count(*) AS n
    FROM counted_changes
    WHERE tested
    GROUP BY ALL
  )
) AS c
JOIN counted_snapshots AS s USING (repository)
WHERE c.as_of <= s.as_of
GROUP BY repository, s.as_of, counting, population, verdict, pair
