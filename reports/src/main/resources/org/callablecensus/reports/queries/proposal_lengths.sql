-- Counts: characters in each proposal and in today's spelling, over the types that both can spell,
-- and over the common types: those that every proposal can spell.
WITH types AS (
  SELECT repository, as_of, path, cell, line, col, subject, counting_of(is_test) AS counting,
    min(characters) FILTER (proposal = subject) AS today, count(characters) = count(*) AS is_common
  FROM counted_spellings LEFT JOIN test_files USING (repository, as_of, path)
  GROUP BY ALL
),
sums AS (
  SELECT s.repository, s.as_of, proposal, s.subject, is_common, counting,
    sum(characters) AS characters, sum(today) AS today, count(*) AS types
  FROM spellings AS s
  JOIN types AS t ON s.subject = t.subject
    AND s.repository = t.repository AND s.as_of = t.as_of AND s.path = t.path
    AND s.cell IS NOT DISTINCT FROM t.cell AND s.line = t.line AND s.col = t.col
  WHERE characters IS NOT NULL AND today IS NOT NULL
  GROUP BY ALL
)
SELECT repository, as_of, counting, proposal AS population,
  subject || unnest(['_characters', '_today']) AS item, unnest([characters, today]) AS n
FROM sums
UNION ALL
SELECT repository, as_of, counting, proposal,
  subject || '_common' || unnest(['_characters', '_today', '_types']), unnest([characters, today, types])
FROM sums
WHERE is_common
