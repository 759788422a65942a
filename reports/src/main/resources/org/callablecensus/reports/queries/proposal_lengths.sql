-- Counts: characters in each proposal and in today's spelling, over the types that both can spell.
SELECT repository, as_of, proposal AS population,
  unnest([subject || '_characters', subject || '_today']) AS item,
  unnest([sum(characters), sum(length(today))]) AS n
FROM spellings JOIN todays_spellings USING (repository, as_of, path, line, col, subject)
WHERE characters IS NOT NULL AND today IS NOT NULL
GROUP BY repository, as_of, proposal, subject
