-- Listing: what callback protocols declare, and whether the calls of a complex one make use of it.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n, 'protocols' AS population,
  features || [
    CASE WHEN len(features) = 0 THEN 'none' END,
    CASE WHEN is_async THEN 'async' END,
    CASE WHEN features = ['named'] THEN 'only_named' END,
    CASE WHEN category = 'complex' THEN 'complex' END,
    CASE
      WHEN category <> 'complex' THEN NULL
      WHEN calls = 0 THEN 'never_called'
      WHEN uses_names OR uses_defaults THEN 'power_used'
      ELSE 'power_unused'
    END
  ] AS items
FROM counted_protocols
