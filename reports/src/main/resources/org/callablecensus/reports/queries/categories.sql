-- Listing: the three categories. Calling a class makes an instance, which type[...] describes and
-- no callable syntax would, and a lookup has no place for a type, so neither is part of these shares.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'annotations' AS population, [category] AS items
FROM counted_callables
WHERE category IS NOT NULL
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'protocols', [category]
FROM counted_protocols
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'callbacks', [category]
FROM counted_callbacks
WHERE category IS NOT NULL AND apart IS NULL
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'calls', [category]
FROM counted_calls
WHERE apart IS NULL
