-- Counts: uses of each name of typing and collections.abc, each builtin generic, and |.
SELECT repository, as_of, 'uses' AS population, unnest([name, 'all']) AS item, sum(uses) AS n
FROM type_forms ANTI JOIN left_out_files USING (repository, as_of, path)
GROUP BY repository, as_of, name
