-- Listing: the annotations and the files that have a Callable. A file stands at its first one. The
-- others are only counted, in `n`. Before method 3, no file says how many annotations it has.
WITH counted_files AS NOT MATERIALIZED (
  SELECT repository, as_of, path, annotations, counting_of(is_test) AS counting
  FROM files ANTI JOIN left_out_files USING (repository, as_of, path)
  WHERE annotations IS NOT NULL
),
found AS MATERIALIZED (
  SELECT repository, as_of, path, cell, line, col, code, rewrite, counting, first_in_annotation,
    row_number() OVER (PARTITION BY repository, as_of, path ORDER BY cell, line, col) = 1 AS first_in_file
  FROM counted_callables JOIN counted_files USING (repository, as_of, path)
),
listed AS MATERIALIZED (
  SELECT * EXCLUDE (first_in_annotation, first_in_file), 'annotations' AS population
  FROM found WHERE first_in_annotation
  UNION ALL
  SELECT * EXCLUDE (first_in_annotation, first_in_file), 'files' FROM found WHERE first_in_file
)
SELECT *, 1 AS n, ['callable'] AS items FROM listed
UNION ALL BY NAME
SELECT repository, as_of, population, counting, total - coalesce(with_callable, 0) AS n,
  []::TEXT[] AS items
FROM (
  SELECT repository, as_of, counting, unnest(['annotations', 'files']) AS population,
    unnest([sum(annotations), count(*)]) AS total
  FROM counted_files
  GROUP BY repository, as_of, counting
)
LEFT JOIN (
  SELECT repository, as_of, population, counting, count(*) AS with_callable FROM listed GROUP BY ALL
) USING (repository, as_of, population, counting)
