-- Listing: each type that someone would have to write, by what it needs, why, and by which rule. A row
-- has the place of the callback that decided its need.
SELECT repository, as_of, deciding_path AS path, deciding_cell AS cell, deciding_line AS line,
  deciding_col AS col, suggested AS rewrite, 1 AS n, counting,
  CASE
    WHEN uses > 1 THEN shared_type || ', for ' || uses || ' callbacks'
    WHEN shared_type NOT LIKE 'fixture %' THEN shared_type || ', for ' || name || ' in ' || "function"
    ELSE name || coalesce(': ' || annotation, '') || ' in ' || "function"
  END AS code,
  need_explanation(category, reason, rule, evidence) AS why,
  shown_path, shown_cell, shown_line, shown_text,
  CASE declared WHEN 'none' THEN 'unannotated' WHEN 'other' THEN 'other' ELSE 'declared' END
    AS population,
  [
    coalesce(category, 'no_evidence'),
    'reason_' || reason,
    CASE WHEN category IS NOT NULL THEN 'rule_' || coalesce(rule, 'unrecorded') END,
    'rule_' || coalesce(rule, 'unrecorded') || ':' || category,
    CASE WHEN declared = 'loose' THEN 'loose' END,
    CASE WHEN declared = 'loose' THEN 'loose_' || coalesce(category, 'no_evidence') END,
    CASE WHEN declared = 'protocol' AND category_by_use = 'complex' AND category IS DISTINCT FROM 'complex'
      THEN 'names_unused' END
  ] AS items
FROM counted_types
