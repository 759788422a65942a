-- Listing: the three categories. Calling a class makes an instance, which type[...] describes and
-- no callable syntax would, and a lookup has no place for a type, so neither is part of these shares.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'annotations' AS population, [category] AS items
FROM counted_callables
WHERE category IS NOT NULL
UNION ALL BY NAME
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'protocols' AS population, [category] AS items,
  'It uses: ' || nullif(array_to_string(
    list_transform(features, lambda feature: word('features', feature)), '; '), '') || '.' AS why
FROM counted_protocols
UNION ALL BY NAME
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'callbacks' AS population, [category] AS items,
  callback_explanation(category, need, reason, rule, evidence) AS why,
  shown_path, shown_cell, shown_line, shown_text
FROM counted_callbacks
WHERE category IS NOT NULL AND apart IS NULL
UNION ALL BY NAME
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'calls' AS population, [category] AS items
FROM counted_calls
WHERE apart IS NULL
