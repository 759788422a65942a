-- Listing: for each proposal, the outermost Callables and the protocols that it can spell,
-- and those that it cannot, with the reason. Before method 3 none is recorded.
-- There are ten rows for each, so those of a snapshot without examples are counted here, in `n`.
-- The item `_common` only supplies examples of the types that every proposal can spell.
-- proposal_lengths.sql counts those types in every snapshot.
SELECT * EXCLUDE (subject, is_spelled, is_common),
  [
    subject, subject || CASE WHEN is_spelled THEN '_spelled' ELSE '_unspelled' END,
    CASE WHEN is_common THEN subject || '_common' END
  ] AS items
FROM (
  SELECT s.repository, s.as_of, s.path, s.cell, s.line, s.col,
    coalesce(today, extended, '') AS code, text AS rewrite, proposal AS population,
    s.subject, text IS NOT NULL AS is_spelled, 1 AS n,
    bool_and(characters IS NOT NULL)
      OVER (PARTITION BY s.repository, s.as_of, s.path, s.cell, s.line, s.col, s.subject) AS is_common,
    CASE WHEN text IS NULL THEN 'Reason: ' || coalesce(obstacle, 'not recorded in this result') || '.' END
      AS why
  FROM (
    FROM counted_spellings
    SEMI JOIN (FROM counted_snapshots WHERE has_examples) USING (repository, as_of)
  ) AS s
  LEFT JOIN example_spellings AS e ON s.subject = e.subject
    AND s.repository = e.repository AND s.as_of = e.as_of AND s.path = e.path
    AND s.cell IS NOT DISTINCT FROM e.cell AND s.line = e.line AND s.col = e.col
  UNION ALL BY NAME
  FROM (
    SELECT repository, as_of, proposal AS population, subject,
      characters IS NOT NULL AS is_spelled, counting_of(is_test) AS counting, count(*) AS n
    FROM counted_spellings LEFT JOIN test_files USING (repository, as_of, path)
    GROUP BY ALL
  )
  ANTI JOIN (FROM counted_snapshots WHERE has_examples) USING (repository, as_of)
)
