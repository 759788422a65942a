-- Listing: each callback once, by the category that it needs and by the evidence for that.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  callback_explanation(category, need, reason, rule, evidence) AS why,
  shown_path, shown_cell, shown_line, shown_text,
  CASE declared WHEN 'none' THEN 'unannotated' WHEN 'other' THEN 'other' ELSE 'declared' END
    AS population,
  [coalesce(category, 'no_evidence'), 'by_' || evidence, evidence || '_' || category] AS items
FROM counted_callbacks
WHERE apart IS NULL
