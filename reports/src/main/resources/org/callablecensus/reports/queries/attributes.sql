-- Listing: the attributes of functions that code reads from callbacks. Before method 3 they are null.
SELECT repository, as_of, path, cell, line, col, code, NULL::TEXT AS rewrite, 1 AS n,
  'Code reads ' || array_to_string(attributes, ', ') || ' from it.' AS why,
  CASE
    WHEN declared IN ('precise', 'loose') THEN 'callable'
    WHEN declared = 'protocol' THEN 'protocol'
    ELSE 'undeclared'
  END AS population,
  attributes || [CASE WHEN len(attributes) > 0 THEN 'any' END] AS items
FROM counted_callbacks
WHERE attributes IS NOT NULL AND apart IS NULL
