-- Counts: characters in each proposal and in today's spelling, over the types that both can spell.
SELECT s.repository, s.as_of, s.proposal AS population,
  unnest([s.subject || '_characters', s.subject || '_today']) AS item,
  unnest([sum(s.characters), sum(t.characters)]) AS n
FROM spellings AS s
JOIN (FROM counted_spellings WHERE proposal = subject) AS t ON s.subject = t.subject
  AND s.repository = t.repository AND s.as_of = t.as_of AND s.path = t.path
  AND s.cell IS NOT DISTINCT FROM t.cell AND s.line = t.line AND s.col = t.col
WHERE s.characters IS NOT NULL AND t.characters IS NOT NULL
GROUP BY s.repository, s.as_of, s.proposal, s.subject
