-- What became of loose and unannotated callbacks, in the files that count and classes aside.
-- `verdict` compares the category that was inferred with the one that the author then chose.
CREATE OR REPLACE TEMP TABLE counted_changes AS
SELECT *,
  CASE declared_before WHEN 'loose' THEN 'loose' ELSE 'unannotated' END AS population,
  CASE
    WHEN declared_after = 'precise' AND category_after = 'paramspec' THEN 'paramspec'
    ELSE declared_after
  END AS outcome,
  CASE
    WHEN evidence_after <> 'annotation' OR category_before IS NULL THEN NULL
    WHEN category_before = category_after THEN 'same'
    WHEN category_before = 'shorthand' OR category_after = 'complex' THEN 'more'
    ELSE 'less'
  END AS verdict
FROM changes ANTI JOIN left_out_files USING (repository, as_of, path)
WHERE declared_before IN ('loose', 'none') AND NOT is_class_before
