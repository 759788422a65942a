-- Listing: valid Callables by form, the positional form by its number of parameters.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n, 'annotations' AS population,
  [
    CASE WHEN form = 'positional' THEN 'arity_' || least(arity, 6) ELSE form END,
    CASE WHEN form IN ('ellipsis', 'bare') THEN 'loose' END,
    CASE WHEN form IN ('paramspec', 'concatenate') THEN 'uses_paramspec' END,
    CASE WHEN is_async THEN 'async' END
  ] AS items
FROM counted_callables
WHERE category IS NOT NULL
