-- Counts: the nearest view to the 2021 study. Like its script, this reads every .py and .pyi
-- file that parses, and counts what is written, repeats too.
WITH types AS (
  SELECT repository, as_of, path,
    CASE WHEN form = 'positional' THEN 'arity_' || least(arity, 6) ELSE 'other' END AS kind
  FROM callables
  WHERE context IN ('parameter', 'return', 'variable')
    AND written_as = 'code' AND depth = 0 AND text LIKE 'Callable%'
  UNION ALL
  SELECT repository, as_of, path, 'protocol' FROM protocols WHERE NOT is_attribute
),
-- The study lists each def that calls a parameter once, class methods that call cls among them.
-- Here its most demanding call decides. The study saw no call but those of a parameter by its name,
-- so a parameter with one such call has no optional argument, whatever its other calls pass.
parameters AS (
  SELECT repository, as_of, callback_id, count(*) AS own_calls,
    min(list_position(['named', 'kwargs', 'args_kwargs', 'args', 'positional'], shape)) AS demand
  FROM call_sites
  WHERE via IN ('direct', 'closure')
  GROUP BY ALL
),
functions AS (
  SELECT repository, as_of, path,
    ['named', 'kwargs', 'args_kwargs', 'args', 'positional', 'class'][
      min(CASE WHEN is_class THEN 6 WHEN shape = 'optional' AND own_calls > 1 THEN 1 ELSE demand END)
    ] AS kind
  FROM parameters JOIN callbacks USING (repository, as_of, callback_id)
  WHERE NOT ends_with("function", '<lambda>')
  GROUP BY repository, as_of, path, "function"
)
SELECT repository, as_of, population, unnest([kind, 'all']) AS item, count(*) AS n
FROM (
  SELECT *, 'types' AS population FROM types
  UNION ALL
  SELECT *, 'functions' FROM functions
)
WHERE ends_with(path, '.py') OR ends_with(path, '.pyi')
GROUP BY repository, as_of, population, kind
