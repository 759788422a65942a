-- Listing: what the calls of a loose or unannotated callback show that it needs.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  callback_explanation(category, need, reason, rule, evidence) AS why,
  shown_path, shown_cell, shown_line, shown_text,
  CASE declared WHEN 'loose' THEN 'loose' ELSE 'unannotated' END AS population,
  CASE evidence
    WHEN 'calls' THEN ['called', category]
    WHEN 'none' THEN ['no_evidence']
    ELSE [evidence]
  END AS items
FROM counted_callbacks
WHERE declared IN ('loose', 'none') AND apart IS NULL
