-- Listing: calls by shape, with calls of classes apart, by whether the callback is declared as one.
SELECT repository, as_of, path, line, col, code, rewrite,
  CASE WHEN declared IN ('none', 'other') THEN 'undeclared' ELSE 'declared' END AS population,
  [CASE WHEN is_class THEN 'class' ELSE shape END] AS items
FROM counted_calls
