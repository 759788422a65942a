-- Listing: wrappers by what it takes to type them: all, in each role, and where their authors chose
-- ParamSpec or Concatenate. The figure to quote is of `closure_both`, the closures that pass on both
-- *args and **kwargs. A wrapper that passes on only **kwargs shows no need, and has an item of its own.
-- Under `applied`, a decorator stands for the definitions that it decorates, once, with the wrapper
-- that needs most.
WITH described AS MATERIALIZED (
  SELECT *, counting_of(is_test) AS counting,
    if('kwargs_only' IN effects, 'kwargs_only', needs) AS shown_need,
    [shown_need, CASE WHEN shown_need IN ('keywords', 'more') THEN 'beyond' END] AS need,
    role = 'closure' AND NOT list_has_any(effects, ['args_only', 'kwargs_only']) AS passes_both,
    CASE
      WHEN signature IS DISTINCT FROM 'paramspec' THEN NULL
      WHEN 'concatenate' IN (callback_form, result_form) THEN 'concatenate'
      WHEN callback_form = 'paramspec' THEN 'paramspec'
    END AS choice
  FROM counted_wrappers LEFT JOIN test_files USING (repository, as_of, path)
)
SELECT repository, as_of, path, cell, line, col, code, NULL::TEXT AS rewrite, n, population, items,
  counting,
  concat(
    coalesce(
      nullif(array_to_string(list_transform(effects, lambda e: word('wrapper_effects', e)), '. '), ''),
      'Passes its arguments on unchanged'),
    if(len(keywords) = 1, '. The keyword is ', '. The keywords are ')
      || nullif(array_to_string(keywords, ', '), ''),
    '. ', explained('wrapper_needs', shown_need),
    ' It decorates ' || nullif(applied, 0) || if(applied = 1, ' definition.', ' definitions.')
  ) AS why
FROM (
  SELECT *, 1 AS n, unnest(if(passes_both, ['any', role, 'closure_both'], ['any', role])) AS population,
    need || list_transform(effects, lambda effect: 'effect_' || effect) || [
      'signature_' || signature,
      CASE WHEN signature IN ('paramspec', 'typevar') THEN 'kept' END,
      CASE WHEN has_wraps THEN 'wraps' END
    ] AS items
  FROM described
  WHERE apart IS NULL
  UNION ALL
  SELECT *, 1, 'typed_' || choice, [shown_need, CASE WHEN shown_need <> choice THEN 'disagrees' END]
  FROM described
  WHERE apart IS NULL AND choice IS NOT NULL
  UNION ALL
  SELECT described.* REPLACE (countings.counting AS counting), applied, 'applied', need
  FROM described, countings
  WHERE apart IS NULL AND applied > 0 AND counts_in(countings.counting, is_test)
  QUALIFY row_number() OVER (
    PARTITION BY countings.counting, repository, as_of, callback_id
    ORDER BY list_position(['more', 'keywords', 'variadic', 'concatenate', 'paramspec'], shown_need),
      path, cell, line, col
  ) = 1
  UNION ALL
  SELECT *, 1, 'apart', [apart] FROM described WHERE apart IS NOT NULL
)
