-- Listing: each callback once, by the category that it needs and by the evidence for that.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  explanation(category, reason, evidence, example_call) AS why,
  CASE declared WHEN 'none' THEN 'unannotated' WHEN 'other' THEN 'other' ELSE 'declared' END
    AS population,
  [coalesce(category, 'no_evidence'), 'by_' || evidence, evidence || '_' || category] AS items
FROM counted_callbacks LEFT JOIN example_calls USING (repository, as_of, callback_id)
WHERE apart IS NULL
