-- Listing: calls by shape, with classes and lookups apart, by whether the callback is declared.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  CASE WHEN declared IN ('none', 'other') THEN 'undeclared' ELSE 'declared' END AS population,
  [coalesce(apart, shape)] AS items
FROM counted_calls
