-- Counts: what is given to callback parameters, and how arguments and calls match declarations.
WITH arguments AS (
  SELECT repository, as_of, kind, compatible, count(*) AS n
  FROM passed ANTI JOIN left_out_files USING (repository, as_of, path)
  GROUP BY ALL
)
SELECT repository, as_of, 'arguments' AS population, unnest([kind, 'all']) AS item, n
FROM arguments
UNION ALL
SELECT repository, as_of, 'checked_arguments',
  unnest([CASE WHEN compatible THEN 'match' ELSE 'mismatch' END, 'all']), n
FROM arguments
WHERE compatible IS NOT NULL
UNION ALL
SELECT repository, as_of, 'checked_calls',
  unnest([CASE WHEN fits THEN 'match' ELSE 'mismatch' END, 'all']), count(*)
FROM counted_calls
WHERE fits IS NOT NULL
GROUP BY repository, as_of, fits
