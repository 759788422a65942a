-- Listing: wrappers by what it takes to type them: all, in each role, and where their authors chose
-- ParamSpec or Concatenate. Under `applied`, a decorator stands for the definitions that it decorates,
-- once, with the wrapper that needs most.
WITH described AS MATERIALIZED (
  SELECT * REPLACE (code || coalesce(': ' || nullif(array_to_string(effects, ', '), ''), '') AS code),
    [needs, CASE WHEN needs IN ('keywords', 'more') THEN 'beyond' END] AS need,
    CASE
      WHEN signature IS DISTINCT FROM 'paramspec' THEN NULL
      WHEN 'concatenate' IN (callback_form, result_form) THEN 'concatenate'
      WHEN callback_form = 'paramspec' THEN 'paramspec'
    END AS choice
  FROM counted_wrappers
)
SELECT repository, as_of, path, cell, line, col, code, NULL::TEXT AS rewrite, n, population, items,
  concat('Role: ', role, '. Needs: ', needs, '.', ' Signature: ' || signature || '.',
    ' Definitions decorated: ' || nullif(applied, 0) || '.') AS why
FROM (
  SELECT *, 1 AS n, unnest(['any', role]) AS population,
    need || list_transform(effects, lambda effect: 'effect_' || effect) || [
      'signature_' || signature,
      CASE WHEN signature IN ('paramspec', 'typevar') THEN 'kept' END,
      CASE WHEN has_wraps THEN 'wraps' END
    ] AS items
  FROM described
  WHERE apart IS NULL
  UNION ALL
  SELECT *, 1, 'typed_' || choice, [needs, CASE WHEN needs <> choice THEN 'disagrees' END]
  FROM described
  WHERE apart IS NULL AND choice IS NOT NULL
  UNION ALL
  SELECT *, applied, 'applied', need
  FROM described
  WHERE apart IS NULL AND applied > 0
  QUALIFY row_number() OVER (
    PARTITION BY repository, as_of, callback_id
    ORDER BY list_position(['more', 'keywords', 'variadic', 'concatenate', 'paramspec'], needs),
      path, cell, line, col
  ) = 1
  UNION ALL
  SELECT *, 1, 'apart', [apart] FROM described WHERE apart IS NOT NULL
)
