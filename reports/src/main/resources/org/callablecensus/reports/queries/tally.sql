-- Counts the rows of a listing query, which the caller supplies as `WITH listing AS (...)`.
-- A row counts once under each of its items, and under 'all', the usual denominator.
-- Each count comes with up to three of its rows: short ones, picked by a hash of their place.
SELECT repository, as_of, population, item, n,
  unnest(coalesce(examples, [NULL]), recursive := true)
FROM (
  SELECT repository, as_of, population, item, count(*) AS n,
    min_by(example, draw, 3) FILTER (has_examples AND item <> 'all') AS examples
  FROM (
    SELECT repository, as_of, population, has_examples,
      unnest(list_append(items, 'all')) AS item,
      {'path': path, 'line': line, 'code': code, 'rewrite': rewrite} AS example,
      (hash(path, line, col) >> 2)::BIGINT + (strlen(code) > 110)::BIGINT * (1::BIGINT << 62) AS draw
    FROM listing JOIN counted_snapshots USING (repository, as_of)
  )
  WHERE item IS NOT NULL
  GROUP BY repository, as_of, population, item
)
