-- Listing: calls by how they reach their callback. Lookups are among them, and classes are not.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n, 'calls' AS population,
  [
    via, via || ':' || category,
    CASE WHEN by_name THEN 'by_name' END, CASE WHEN by_name THEN 'by_name:' || category END
  ] AS items
FROM counted_calls
WHERE NOT is_class
