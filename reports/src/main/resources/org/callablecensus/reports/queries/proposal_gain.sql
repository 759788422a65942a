-- Listing: for each proposal, the declared needed types that today's Callable cannot spell, by whether
-- the proposal can. Results before method 4 have no spelled_by, and so no rows here.
WITH beyond AS MATERIALIZED (
  SELECT t.*, coalesce(f.is_test, false) AS is_test,
    CASE
      WHEN deciding_declared <> 'precise' THEN deciding_declared
      WHEN rule = 'declared' THEN 'extended'
      ELSE 'outgrown'
    END AS kind,
    -- PEP 821 spells exactly the keywords that are keyword-only, so it tells the two kinds apart.
    CASE
      WHEN t.reason IN ('overloads', 'members', 'wrapper_keywords') THEN t.reason
      WHEN len(spelled_by) = 0 THEN 'forbidden'
      WHEN t.reason = 'keywords' AND 'unpack' NOT IN spelled_by THEN 'mixed_keywords'
      WHEN t.reason IN ('keywords', 'defaults', 'open_tail') THEN t.reason
      ELSE 'other'
    END AS obstacle
  FROM counted_types AS t LEFT JOIN marked_files AS f USING (repository, as_of, path)
  WHERE declared IN ('precise', 'loose', 'protocol') AND 'callable' NOT IN spelled_by
),
-- A protocol is shown as its class, with one of its calls: outside tests and with a keyword, if it can be.
classes AS (
  SELECT t.repository, t.as_of, t.declared_as, t.counting,
    min({path: p.path, cell: p.cell, line: p.line, col: p.col,
      code: regexp_replace(p.code, '^class F\b', 'class ' || p.name)}) AS class
  FROM beyond AS t
  JOIN counted_protocols AS p ON t.repository = p.repository AND t.as_of = p.as_of
    AND p.name = split_part(t.declared_as, '.', -1)
  LEFT JOIN test_files AS f ON p.repository = f.repository AND p.as_of = f.as_of AND p.path = f.path
  WHERE counts_in(t.counting, f.is_test) AND ends_with(
    '.' || replace(regexp_replace(p.path, '(/__init__)?\.\w+$', ''), '/', '.') || '.' || p.name,
    '.' || t.declared_as)
  GROUP BY ALL
),
class_calls AS (
  SELECT repository, as_of, b.declared_as, counting,
    arg_min({path: s.path, cell: s.cell, line: s.line, text: s.text},
      (s.shape <> 'named', s.shape NOT IN ('kwargs', 'args_kwargs'), s.is_test, strlen(s.text), s.path, s.cell, s.line)) AS call
  FROM counted_calls AS s
  JOIN (FROM callbacks WHERE declared = 'protocol') AS b USING (repository, as_of, callback_id)
  CROSS JOIN countings
  WHERE NOT s.by_name AND counts_in(counting, s.is_test)
  GROUP BY ALL
),
shown AS (
  SELECT t.*,
    coalesce(class, {path: deciding_path, cell: deciding_cell, line: deciding_line, col: deciding_col,
      code: deciding_name || coalesce(': ' || deciding_annotation, '')}) AS today,
    class IS NOT NULL OR 'Callable' IN deciding_annotation AS is_whole,
    CASE WHEN rule = 'declared' THEN call
      ELSE {path: shown_path, cell: shown_cell, line: shown_line, text: shown_text}
    END AS proof
  FROM beyond AS t
  LEFT JOIN classes USING (repository, as_of, declared_as, counting)
  LEFT JOIN class_calls USING (repository, as_of, declared_as, counting)
),
-- In merged results, a user's own proposal counts only in the snapshots that were spelled in it.
spelled AS MATERIALIZED (
  SELECT DISTINCT repository, as_of, proposal FROM spellings SEMI JOIN beyond USING (repository, as_of)
),
proposals AS (
  FROM spelled
  UNION
  SELECT repository, as_of, unnest(spelled_by || list_transform(getvariable('words')['proposals'], lambda w: w.id))
  FROM beyond
)
SELECT repository, as_of, unnest(today), 1 AS n, proposal AS population, counting,
  spelled_as[list_position(spelled_by, proposal)] AS rewrite,
  concat_ws(' ', if(proposal IN spelled_by, explained('gain_kinds', kind), NULL),
    need_explanation(category, reason, rule, evidence)) AS why,
  proof.path AS shown_path, proof.cell AS shown_cell, proof.line AS shown_line, proof.text AS shown_text,
  CASE
    WHEN proposal IN spelled_by THEN [
      'gained',
      'gained_' || kind,
      -- The best examples: types outside tests that are shown whole, with a call of their own.
      CASE WHEN NOT is_test AND is_whole AND rule <> 'forwarded' AND proof.text IS NOT NULL
        AND (repository, as_of, proof.path) NOT IN (SELECT (repository, as_of, path) FROM marked_files)
        THEN 'called_' || kind END,
      -- A signature that comes from where a callback is passed on cannot be checked from one line.
      CASE WHEN rule <> 'forwarded' THEN 'direct_' || kind END
    ]
    ELSE ['missed', 'missed_' || obstacle]
  END AS items
FROM shown JOIN proposals USING (repository, as_of)
