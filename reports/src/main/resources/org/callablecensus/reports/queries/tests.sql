-- Listing: the calls of the headline, in tests and outside them, whether or not tests are left out.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n, 'both' AS counting,
  CASE WHEN is_test THEN 'inside' ELSE 'outside' END AS population, [category] AS items
FROM calls_with_tests
WHERE apart IS NULL
