-- Up to 1,000 changes for each counting. The kinds of change take turns, and within a kind the
-- repositories and dates take turns, so that the first few rows are varied.
WITH drawn AS (
  SELECT *, hash(repository, as_of, path, cell, line, col) AS draw,
    row_number() OVER (
      PARTITION BY counting, repository, as_of, population, outcome, evidence_before, verdict ORDER BY draw
    ) AS own_turn
  FROM counted_changes
),
turns AS (
  SELECT *,
    row_number() OVER (
      PARTITION BY counting, population, outcome, evidence_before, verdict ORDER BY own_turn, draw
    ) AS turn
  FROM drawn
),
picked AS (
  FROM turns QUALIFY row_number() OVER (PARTITION BY counting ORDER BY turn, draw) <= 1000
)
SELECT picked.* REPLACE (need_before AS category_before),
  need_explanation(need_before, reason_before, rule_before, evidence_before) AS why,
  a.link_prefix AS link_prefix_after, a.link_anchor AS link_anchor_after,
  b.link_prefix AS link_prefix_before, b.link_anchor AS link_anchor_before,
  a.package_version AS package_version_after, b.package_version AS package_version_before
FROM picked
JOIN linked_snapshots AS a USING (repository, as_of)
JOIN linked_snapshots AS b ON b.repository = picked.repository AND b.as_of = since
ORDER BY turn, draw
