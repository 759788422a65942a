-- Listing: in each category, the type that most of a snapshot's declared callbacks share, with their
-- number in `n`.
SELECT repository, as_of, unnest(min({path: path, cell: cell, line: line, col: col})),
  shared_type AS code, NULL::TEXT AS rewrite, count(*) AS n, 'declared' AS population, [category] AS items,
  counting
FROM counted_callbacks, countings
WHERE counts_in(counting, is_test) AND shared_type IS NOT NULL AND category IS NOT NULL AND apart IS NULL
  AND declared IN ('precise', 'loose', 'protocol')
GROUP BY counting, repository, as_of, category, shared_type, shared_variant
HAVING n > 1
QUALIFY row_number() OVER (
  PARTITION BY counting, repository, as_of, category ORDER BY n DESC, shared_type, shared_variant
) = 1
