-- Counts: annotations and files, and those of them that have a Callable. Before method 3, no file says
-- how many annotations it has.
SELECT repository, as_of,
  unnest(['annotations', 'annotations', 'files', 'files']) AS population,
  unnest(['all', 'callable', 'all', 'callable']) AS item,
  unnest([sum(annotations), coalesce(sum(firsts), 0), count(*), count(firsts)]) AS n
FROM files
ANTI JOIN left_out_files USING (repository, as_of, path)
LEFT JOIN (
  SELECT repository, as_of, path, count(*) FILTER (first_in_annotation) AS firsts
  FROM callables
  GROUP BY ALL
) USING (repository, as_of, path)
WHERE annotations IS NOT NULL
GROUP BY repository, as_of
