-- Listing: where the arrows of PEP 677 would stand, and how many of them in one def's header.
-- Before method 3, in_union is null.
WITH arrows AS NOT MATERIALIZED (FROM counted_callables WHERE arrow IS NOT NULL AND in_union IS NOT NULL)
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n, 'arrows' AS population,
  [
    CASE WHEN depth > 0 THEN 'nested' END,
    CASE WHEN context = 'return' AND depth = 0 THEN 'returned' END,
    CASE WHEN in_union THEN 'in_union' END
  ] AS items
FROM arrows
UNION ALL
SELECT repository, as_of, path, cell, function_line, 1, 'def ' || "function",
  array_to_string(list_transform(list_sort(list((line, col, arrow)) FILTER (depth = 0)), lambda a: a[3]), '; '),
  1, 'headers', ['arrows_' || least(count(*), 3)]
FROM arrows
WHERE function_line IS NOT NULL
GROUP BY repository, as_of, path, cell, function_line, "function"
