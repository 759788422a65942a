-- Counts: files by what became of them, the test files, the lines of those that count, invalid
-- Callables, and the snapshot itself under its method and each earlier one.
WITH fates AS (
  SELECT repository, as_of, coalesce(reason, 'counted') AS fate,
    count(*) AS files, coalesce(sum(lines), 0) AS lines
  FROM files LEFT JOIN left_out_files USING (repository, as_of, path)
  GROUP BY ALL
)
SELECT repository, as_of, 'files' AS population, unnest([fate, 'all']) AS item, files AS n
FROM fates
UNION ALL
SELECT repository, as_of, 'tests', 'files', count(*) FROM marked_files
WHERE is_test AND coalesce(reason, 'test') = 'test'
GROUP BY repository, as_of
UNION ALL
SELECT repository, as_of, 'lines', 'counted', lines FROM fates WHERE fate = 'counted'
UNION ALL
SELECT repository, as_of, 'method', unnest(range(1, method_version + 1))::TEXT, 1 FROM snapshots
UNION ALL
SELECT repository, as_of, 'annotations', 'invalid', count(*)
FROM counted_callables
WHERE category IS NULL
GROUP BY repository, as_of
