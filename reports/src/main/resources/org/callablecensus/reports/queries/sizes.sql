-- Counts: files by what became of them, the test files, the lines of those that count, invalid
-- Callables, and the snapshot itself under its method and each earlier one.
WITH fates AS (
  SELECT repository, as_of, counting,
    coalesce(reason, if(counts_in(counting, files.is_test), 'counted', 'test')) AS fate,
    count(*) AS files, coalesce(sum(lines), 0) AS lines
  FROM files LEFT JOIN left_out_files USING (repository, as_of, path), countings
  GROUP BY ALL
)
SELECT repository, as_of, counting, 'files' AS population, unnest([fate, 'all']) AS item, files AS n
FROM fates
UNION ALL
SELECT repository, as_of, 'both', 'tests', 'files', count(*) FROM marked_files
WHERE is_test AND coalesce(reason, 'test') = 'test'
GROUP BY repository, as_of
UNION ALL
SELECT repository, as_of, counting, 'lines', 'counted', lines FROM fates WHERE fate = 'counted'
UNION ALL
SELECT repository, as_of, 'both', 'method', unnest(range(1, method_version + 1))::TEXT, 1 FROM snapshots
UNION ALL
SELECT repository, as_of, counting_of(is_test), 'annotations', 'invalid', count(*)
FROM counted_callables LEFT JOIN test_files USING (repository, as_of, path)
WHERE category IS NULL
GROUP BY repository, as_of, is_test
