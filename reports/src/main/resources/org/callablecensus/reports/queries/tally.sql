-- Adds up the rows of a listing query, which the caller supplies as `WITH listing AS (...)`.
--
-- A row counts `n` times under each of its `items`, and under 'all', the usual denominator.
-- A count comes with up to three example rows, picked by a hash of their place, short ones first.
-- Past the first 300 snapshots it comes with one, which bounds the memory that examples take.
-- An item with a colon is a cell of a cross table, and gets no examples.
--
-- A listing may have these columns too:
--   why       plain sentences on why the row counts as it does
--   shown_*   the code that shows that, and its place
--   counting  see setup.sql; by default a row in a test file feeds only the main counting
SELECT counting, tally_id, population, item, sum(n)::BIGINT AS n,
  list_slice(
    min_by(example, draw, 3) FILTER (has_examples AND item <> 'all' AND ':' NOT IN item),
    1, if(tally_id < 300, 3, 1)
  ) AS examples
FROM (
  SELECT countings.counting, tally_id, population, has_examples, n,
    unnest(list_append(items, 'all')) AS item,
    {'path': path, 'cell': cell, 'line': line, 'code': code, 'rewrite': rewrite, 'why': why,
      'shown_path': shown_path, 'shown_cell': shown_cell, 'shown_line': shown_line,
      'shown_text': shown_text} AS example,
    (hash(path, cell, line, col) >> 2)::BIGINT + (strlen(code) > 110)::BIGINT * (1::BIGINT << 62) AS draw
  FROM (
    FROM listing
    UNION ALL BY NAME
    SELECT NULL::TEXT AS why, NULL::TEXT AS shown_path, NULL::INT AS shown_cell,
      NULL::INT AS shown_line, NULL::TEXT AS shown_text, NULL::TEXT AS counting
    WHERE false
  ) AS r
  JOIN counted_snapshots USING (repository, as_of)
  LEFT JOIN test_files USING (repository, as_of, path)
  CROSS JOIN countings
  WHERE coalesce(r.counting, counting_of(test_files.is_test)) IN ('both', countings.counting)
)
WHERE item IS NOT NULL
GROUP BY counting, tally_id, population, item
