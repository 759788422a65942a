-- Listing: calls, arguments and wrappers by whether their author silenced a type checker there, and
-- by what their callback needs. Results before method 4 have no such column, and so no rows here.
-- The rows that nobody silenced are counted here, in `n`.
WITH places AS NOT MATERIALIZED (
  SELECT repository, as_of, path, cell, line, col, callback_id, silenced, 'calls' AS population, code,
    fits, forwards, shape = 'named' AND NOT by_name AS writes_keyword
  FROM counted_calls
  UNION ALL BY NAME
  SELECT repository, as_of, path, cell, line, col, callback_id, silenced, 'arguments' AS population,
    name || '=' || coalesce(argument, CASE WHEN kind IN ('lambda', 'partial') THEN kind || ' …' END, '…') AS code,
    compatible AS fits
  FROM passed ANTI JOIN left_out_files USING (repository, as_of, path)
  UNION ALL BY NAME
  SELECT repository, as_of, path, cell, line, col, callback_id, silenced, 'wrappers' AS population, code
  FROM counted_wrappers
),
needs AS NOT MATERIALIZED (
  SELECT p.*, coalesce(need, 'no_evidence') AS need, rule, spelled_by, annotation
  FROM places AS p
  JOIN callbacks AS b USING (repository, as_of, callback_id)
  LEFT JOIN lookups USING (repository, as_of, callback_id)
  SEMI JOIN (FROM snapshots WHERE method_version >= 4) USING (repository, as_of)
  WHERE NOT b.is_class AND NOT (b.kind = 'unknown' AND is_lookup IS NOT NULL)
),
-- The error codes that can be about a callback's signature. Each list has a line for each checker:
-- mypy, pyright, ty, pyrefly and Pyre. A catch-all code is mostly about something else, so it counts
-- only where the call or the argument is known not to fit.
codes AS (
  SELECT ['misc', 'reportGeneralTypeIssues'] AS catch_all,
    ['call-arg', 'call-overload',
      'reportCallIssue',
      'unknown-argument', 'missing-argument', 'too-many-positional-arguments', 'no-matching-overload',
        'parameter-already-assigned', 'positional-only-parameter-as-kwarg',
      'unexpected-keyword', 'bad-argument-count', 'bad-keyword-argument', 'unexpected-positional-argument',
      '19', '20', '28', '29'] AS bad_call,
    ['arg-type', 'call-overload', 'type-var',
      'reportArgumentType', 'reportCallIssue',
      'invalid-argument-type', 'no-matching-overload',
      'bad-argument-type', 'bad-specialization',
      '6', '56'] AS bad_argument,
    ['return-value', 'valid-type',
      'reportReturnType',
      'invalid-return-type', 'invalid-explicit-return', 'invalid-paramspec',
      'bad-return', 'bad-function-definition', 'invalid-param-spec',
      '7'] AS bad_wrapper
),
judged AS (
  SELECT needs.*,
    -- A code may name its checker, as in ty:unknown-argument.
    list_transform(
      regexp_extract_all(array_to_string(regexp_extract_all(silenced, '\[([^\]]*)', 1), ','), '[\w:-]+'),
      lambda written: split_part(written, ':', -1)) AS written_codes,
    -- A checker reports arguments that do not match a ParamSpec as being of the wrong type.
    len(written_codes) = 0 OR list_has_any(written_codes, if(fits IS false, catch_all, []) || CASE
      WHEN population = 'wrappers' THEN bad_call || bad_argument || bad_wrapper
      WHEN population = 'arguments' THEN bad_argument
      WHEN forwards THEN bad_call || bad_argument
      ELSE bad_call
    END) AS is_evidence
  FROM needs, codes
  WHERE silenced IS NOT NULL
)
SELECT repository, as_of, path, cell, line, col, population, 1 AS n, NULL::TEXT AS rewrite,
  code || CASE WHEN silenced = 'cast' THEN '' ELSE '  # ' || silenced END AS code,
  concat_ws(' ',
    CASE
      WHEN silenced = 'cast' THEN 'A cast silences the type checker.'
      WHEN NOT is_evidence THEN 'The error codes are about something other than the callback''s signature.'
    END,
    'The callback is declared as ' || annotation || '.',
    CASE WHEN NOT fits THEN if(population = 'calls', 'The call', 'The argument') || ' does not fit that type.' END) AS why,
  ['any:' || need] || CASE
    WHEN NOT is_evidence THEN ['unrelated']
    ELSE ['silenced', 'silenced_' || need, CASE WHEN silenced = 'cast' THEN 'cast' END,
      CASE WHEN NOT fits THEN 'misfit' END]
  END || CASE
    WHEN is_evidence AND NOT fits AND writes_keyword AND rule = 'outgrown'
      THEN list_transform(spelled_by, lambda proposal: 'removed_by_' || proposal)
    ELSE []
  END AS items
FROM judged
UNION ALL BY NAME
SELECT repository, as_of, population, count(*) AS n, ['any:' || need] AS items,
  counting_of(is_test) AS counting
FROM needs LEFT JOIN test_files USING (repository, as_of, path)
WHERE silenced IS NULL
GROUP BY repository, as_of, population, need, counting
