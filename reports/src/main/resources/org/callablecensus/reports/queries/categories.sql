-- Listing: the three categories. Calling a class makes an instance, which type[...] describes and
-- no callable syntax would, and a lookup has no place for a type, so neither is part of these shares.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  'annotations' AS population, [category] AS items, NULL::TEXT AS why
FROM counted_callables
WHERE category IS NOT NULL
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'protocols', [category],
  'It uses: ' || nullif(array_to_string(features, ', '), '')
FROM counted_protocols
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'callbacks', [category],
  explanation(category, reason, evidence, example_call)
FROM counted_callbacks LEFT JOIN example_calls USING (repository, as_of, callback_id)
WHERE category IS NOT NULL AND apart IS NULL
UNION ALL
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1, 'calls', [category], NULL
FROM counted_calls
WHERE apart IS NULL
