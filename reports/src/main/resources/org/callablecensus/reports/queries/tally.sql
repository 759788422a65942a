-- Counts the rows of a listing query, which the caller supplies as `WITH listing AS (...)`.
-- A row counts once under each of its items, and under 'all', the usual denominator, or n times
-- if it stands for n rows of a snapshot without examples.
-- A count can come with up to three of its rows: short ones, picked by a hash of their place.
-- Past the first 300 snapshots it comes with one, which bounds the memory that examples take.
-- A listing may have a column `why`, a sentence on why a row counts as it does, and the
-- columns `shown_*`, which hold the code that shows it and the place of that code.
-- An item with a colon is a cell of a cross table, which needs none.
SELECT tally_id, population, item, sum(n)::BIGINT AS n,
  list_slice(
    min_by(example, draw, 3) FILTER (has_examples AND item <> 'all' AND ':' NOT IN item),
    1, if(tally_id < 300, 3, 1)
  ) AS examples
FROM (
  SELECT tally_id, population, has_examples, n, unnest(list_append(items, 'all')) AS item,
    {'path': path, 'cell': cell, 'line': line, 'code': code, 'rewrite': rewrite, 'why': why,
      'shown_path': shown_path, 'shown_cell': shown_cell, 'shown_line': shown_line,
      'shown_text': shown_text} AS example,
    (hash(path, cell, line, col) >> 2)::BIGINT + (strlen(code) > 110)::BIGINT * (1::BIGINT << 62) AS draw
  FROM (
    FROM listing
    UNION ALL BY NAME
    SELECT NULL::TEXT AS why, NULL::TEXT AS shown_path, NULL::INT AS shown_cell,
      NULL::INT AS shown_line, NULL::TEXT AS shown_text
    WHERE false
  )
  JOIN counted_snapshots USING (repository, as_of)
)
WHERE item IS NOT NULL
GROUP BY tally_id, population, item
