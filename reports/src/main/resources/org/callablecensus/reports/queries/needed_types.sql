-- Listing: each type that someone would have to write, by what it needs and why.
SELECT repository, as_of, path, cell, line, col, suggested AS rewrite, 1 AS n,
  name || coalesce(': ' || annotation, '') || ' in ' || "function" AS code,
  CASE declared WHEN 'none' THEN 'unannotated' WHEN 'other' THEN 'other' ELSE 'declared' END
    AS population,
  [
    coalesce(category, 'no_evidence'),
    'reason_' || reason,
    CASE WHEN declared = 'loose' THEN 'loose' END,
    CASE WHEN declared = 'loose' THEN 'loose_' || coalesce(category, 'no_evidence') END,
    CASE WHEN category_by_use = 'complex' AND category IS DISTINCT FROM 'complex' THEN 'names_unused' END
  ] AS items
FROM needed_types
