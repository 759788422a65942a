-- What became of loose and unannotated callbacks, in the files that count and classes aside.
-- `verdict` compares the need that was inferred before with the category that the author then chose.
-- Like the headline it counts types: of the callbacks that share a type, only one is `tested`. It
-- is the one that changed first and, at that date, demanded most.
CREATE OR REPLACE TEMP TABLE counted_changes AS
WITH of_loose AS MATERIALIZED (
  SELECT changes.*, counting
  FROM changes
  LEFT JOIN marked_files USING (repository, as_of, path), countings
  WHERE reason IS NULL AND counts_in(counting, is_test)
    AND declared_before IN ('loose', 'none') AND NOT is_class_before
),
described AS (
  SELECT c.*, b.reason AS reason_before, b.rule AS rule_before,
    b.shown_path, b.shown_cell, b.shown_line, b.shown_text,
    CASE WHEN c.category_before IS NOT NULL THEN b.need END AS need_before,
    c.declared_after IN ('precise', 'protocol') AND c.category_after IS NOT NULL AS is_typed,
    CASE
      WHEN a.shared_type IS NOT NULL THEN ('after', a.shared_type, a.shared_variant)
      WHEN b.shared_type IS NOT NULL THEN ('before', b.shared_type, b.shared_variant)
    END AS shared
  FROM of_loose AS c
  LEFT JOIN counted_callbacks AS b
    ON b.repository = c.repository AND b.as_of = c.since AND b.callback_id = c.callback_id_before
      AND b.path = c.path_before AND b.line = c.line_before
      AND b.name = c.name AND b."function" = c."function"
      AND counts_in(c.counting, b.is_test)
  LEFT JOIN counted_callbacks AS a
    ON a.repository = c.repository AND a.as_of = c.as_of AND a.callback_id = c.callback_id
      AND a.path = c.path AND a.line = c.line
      AND a.name = c.name AND a."function" = c."function"
)
SELECT * EXCLUDE (is_typed, shared),
  CASE declared_before WHEN 'loose' THEN 'loose' ELSE 'unannotated' END AS population,
  CASE
    WHEN declared_after = 'precise' AND category_after = 'paramspec' THEN 'paramspec'
    ELSE declared_after
  END AS outcome,
  is_typed AND (shared IS NULL OR row_number() OVER (
    PARTITION BY counting, repository, is_typed, shared, category_after
    ORDER BY as_of, demand(need_before, reason_before), path, cell, line, col
  ) = 1) AS tested,
  CASE
    WHEN NOT tested OR need_before IS NULL THEN NULL
    WHEN need_before = category_after THEN 'same'
    WHEN need_before = 'shorthand' OR category_after = 'complex' THEN 'more'
    ELSE 'less'
  END AS verdict
FROM described
