-- Listing: the three categories. Calling a class makes an instance, which type[...] describes and
-- no callable syntax would, so callbacks that hold classes are no part of these shares.
SELECT repository, as_of, path, line, col, code, rewrite,
  'annotations' AS population, [category] AS items
FROM counted_callables
WHERE category IS NOT NULL
UNION ALL
SELECT repository, as_of, path, line, col, code, rewrite, 'protocols', [category]
FROM counted_protocols
UNION ALL
SELECT repository, as_of, path, line, col, code, rewrite, 'callbacks', [category]
FROM counted_callbacks
WHERE category IS NOT NULL AND NOT is_class
UNION ALL
SELECT repository, as_of, path, line, col, code, rewrite, 'calls', [category]
FROM counted_calls
WHERE NOT is_class
