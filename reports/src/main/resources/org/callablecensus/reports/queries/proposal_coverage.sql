-- Listing: for each proposal, the outermost Callables and the protocols that it can spell.
SELECT repository, as_of, path, line, col, coalesce(today, extended, '') AS code, text AS rewrite,
  proposal AS population,
  [subject, subject || CASE WHEN text IS NULL THEN '_unspelled' ELSE '_spelled' END] AS items
FROM spellings JOIN todays_spellings USING (repository, as_of, path, line, col, subject)
