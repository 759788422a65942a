-- Listing: each type that someone would have to write, by what it needs and why. It stands at the
-- callback that shows the need.
SELECT repository, as_of, deciding_path AS path, deciding_cell AS cell, deciding_line AS line,
  deciding_col AS col, suggested AS rewrite, 1 AS n,
  CASE
    WHEN uses = 1 THEN name || coalesce(': ' || annotation, '') || ' in ' || "function"
    ELSE shared_type || ', for ' || uses || ' callbacks'
  END AS code,
  explanation(category, reason, evidence, example_call) AS why,
  CASE declared WHEN 'none' THEN 'unannotated' WHEN 'other' THEN 'other' ELSE 'declared' END
    AS population,
  [
    coalesce(category, 'no_evidence'),
    'reason_' || reason,
    CASE WHEN declared = 'loose' THEN 'loose' END,
    CASE WHEN declared = 'loose' THEN 'loose_' || coalesce(category, 'no_evidence') END,
    CASE WHEN declared = 'protocol' AND category_by_use = 'complex' AND category IS DISTINCT FROM 'complex'
      THEN 'names_unused' END
  ] AS items
FROM needed_types
LEFT JOIN (SELECT * RENAME (callback_id AS deciding_callback_id) FROM example_calls)
  USING (repository, as_of, deciding_callback_id)
