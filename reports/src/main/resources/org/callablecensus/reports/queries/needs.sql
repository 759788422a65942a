-- Listing: what the calls of a loose or unannotated callback show that it needs.
SELECT repository, as_of, path, cell, line, col, code, rewrite, 1 AS n,
  explanation(category, reason, evidence, example_call) AS why,
  CASE declared WHEN 'loose' THEN 'loose' ELSE 'unannotated' END AS population,
  CASE evidence
    WHEN 'calls' THEN ['called', category]
    WHEN 'none' THEN ['no_evidence']
    ELSE [evidence]
  END AS items
FROM counted_callbacks LEFT JOIN example_calls USING (repository, as_of, callback_id)
WHERE declared IN ('loose', 'none') AND apart IS NULL
