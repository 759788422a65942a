-- The view `changes`: each parameter or variable that two successive snapshots declare differently.
WITH steps AS (
  SELECT repository, as_of, method_version,
    lag(as_of) OVER (PARTITION BY repository ORDER BY as_of) AS since
  FROM snapshots
),
versions AS NOT MATERIALIZED (
  SELECT *, regexp_replace(path, '^src/|(/__init__)?\.py[iw]?$', '', 'gi') AS module
  FROM callbacks
  WHERE kind IN ('parameter', 'variable')
),
-- Overloads beside a catch-all leave a callback as loose as it was.
things AS NOT MATERIALIZED (
  SELECT *, concat(declared, CASE evidence WHEN 'annotation' THEN category END) AS declaration
  FROM (
    SELECT * REPLACE (
      if(has_catch_all, 'loose', declared) AS declared, if(has_catch_all, 'none', evidence) AS evidence,
      if(has_catch_all, NULL, category) AS category, if(has_catch_all, NULL, annotation) AS annotation
    )
    FROM versions
    WHERE NOT is_repeat
  )
),
-- Most names never change, and setting them aside first spares sorting them.
unsettled AS (
  SELECT repository, "function", name
  FROM things
  GROUP BY ALL
  HAVING min(hash(declaration)) <> max(hash(declaration))
),
-- Method 1 marked no repeats. Of its rows for one thing, the declaration that needs most stands.
single AS (
  SELECT repository, as_of, path, cell, line, col, callback_id, kind, "function", name, is_class,
    declared, evidence, category, suggested, annotation, declaration, module
  FROM things
  SEMI JOIN unsettled USING (repository, "function", name)
  JOIN steps USING (repository, as_of)
  QUALIFY method_version > 1
    OR regexp_matches("function", '(^|\.)(_|<lambda>)(\.|$)')
    OR row_number() OVER (
      PARTITION BY repository, as_of, module, "function", name
      ORDER BY evidence = 'annotation' DESC,
        evidence = 'annotation' AND category = 'complex' DESC,
        evidence = 'annotation' AND category = 'paramspec' DESC,
        declared = 'loose' DESC, declared <> 'none' DESC, path, line DESC, col DESC
    ) = 1
),
-- The annotation that decides can stand in an overload or a stub.
deciders AS (
  SELECT repository, as_of, module, "function", name, annotation,
    min({path: path, cell: cell, line: line}) AS decider
  FROM versions SEMI JOIN unsettled USING (repository, "function", name)
  WHERE is_repeat
  GROUP BY ALL
),
-- Functions that only share a name pair up in their order, as long as their number stays the same.
later AS MATERIALIZED (
  SELECT single.*, coalesce(decider, {path: path, cell: cell, line: line}) AS decider,
    count(*) OVER thing AS namesakes,
    row_number() OVER (thing ORDER BY path, cell, line, col) AS nth
  FROM single LEFT JOIN deciders USING (repository, as_of, module, "function", name, annotation)
  WINDOW thing AS (PARTITION BY repository, as_of, module, "function", name)
),
earlier AS NOT MATERIALIZED (
  SELECT later.* REPLACE (steps.as_of AS as_of), since
  FROM later JOIN steps ON later.repository = steps.repository AND later.as_of = since
),
moves AS (
  SELECT repository, as_of, "function", name, min(b.module) AS module, min(a.module) AS gained
  FROM (FROM earlier WHERE nth = 1) AS b
  FULL JOIN (FROM later WHERE nth = 1) AS a USING (repository, as_of, "function", name, module)
  WHERE a.module IS NULL OR b.module IS NULL
  GROUP BY ALL
  HAVING count(b.module) = 1 AND count(a.module) = 1
),
moved AS (
  SELECT earlier.* REPLACE (coalesce(gained, module) AS module)
  FROM earlier LEFT JOIN moves USING (repository, as_of, "function", name, module)
)
SELECT repository, as_of, a.path, a.line, a.col, a.cell, "function", name, since,
  b.declared AS declared_before, a.declared AS declared_after,
  b.evidence AS evidence_before, a.evidence AS evidence_after,
  b.category AS category_before, a.category AS category_after,
  b.is_class AS is_class_before, a.is_class AS is_class_after,
  a.kind, a.callback_id, b.callback_id AS callback_id_before, b.suggested AS suggested_before,
  b.path AS path_before, b.line AS line_before, b.col AS col_before, b.cell AS cell_before,
  b.annotation AS annotation_before, a.annotation AS annotation_after,
  b.decider.path AS annotation_path_before, a.decider.path AS annotation_path_after,
  b.decider.line AS annotation_line_before, a.decider.line AS annotation_line_after,
  b.decider.cell AS annotation_cell_before, a.decider.cell AS annotation_cell_after
FROM moved AS b
JOIN later AS a USING (repository, as_of, "function", name, module, namesakes, nth)
WHERE a.declaration <> b.declaration
