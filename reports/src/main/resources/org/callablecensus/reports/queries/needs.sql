-- Listing: what the calls of a loose or unannotated callback show that it needs.
SELECT repository, as_of, path, line, col, code, rewrite,
  CASE declared WHEN 'loose' THEN 'loose' ELSE 'unannotated' END AS population,
  CASE evidence
    WHEN 'calls' THEN ['called', category]
    WHEN 'signature' THEN ['signature']
    ELSE ['no_evidence']
  END AS items
FROM counted_callbacks
WHERE declared IN ('loose', 'none') AND NOT is_class
