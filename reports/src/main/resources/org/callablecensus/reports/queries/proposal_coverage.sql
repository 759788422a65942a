-- Listing: for each proposal, the outermost Callables and the protocols that it can spell.
SELECT s.repository, s.as_of, s.path, s.cell, s.line, s.col,
  coalesce(today, extended, '') AS code, text AS rewrite, proposal AS population,
  [s.subject, s.subject || CASE WHEN text IS NULL THEN '_unspelled' ELSE '_spelled' END] AS items
FROM counted_spellings AS s
LEFT JOIN example_spellings AS e ON s.subject = e.subject
  AND s.repository = e.repository AND s.as_of = e.as_of AND s.path = e.path
  AND s.cell IS NOT DISTINCT FROM e.cell AND s.line = e.line AND s.col = e.col
