-- For each repository that the filters leave out, how many files of the others are left out too, as
-- copies of its files. The name is null where a result is too old to say which file is the original.
-- Java fills in whether vendored, generated and test files count.
WITH copies AS (
  SELECT DISTINCT repository, path, string_split(duplicate_of, '/') AS parts
  FROM files
  WHERE is_duplicate AND status = 'ok'
    AND (%s OR NOT is_vendored) AND (%s OR NOT is_generated) AND (%s OR NOT is_test)
),
-- A repository's name may hold a slash, so the longest name that fits is taken.
originals AS (
  SELECT repository, path, arg_max(original, strlen(original)) AS original
  FROM (
    SELECT *, array_to_string(parts[:length], '/') AS original
    FROM (SELECT *, generate_subscripts(parts, 1) AS length FROM copies)
  )
  WHERE original IN (SELECT repository FROM series.found)
  GROUP BY repository, path, parts
)
SELECT original, count(*) AS files
FROM (FROM originals UNION ALL SELECT repository, path, NULL FROM copies WHERE parts IS NULL)
WHERE original IS NULL OR original NOT IN (SELECT repository FROM series.chosen)
GROUP BY original
ORDER BY files DESC, original
