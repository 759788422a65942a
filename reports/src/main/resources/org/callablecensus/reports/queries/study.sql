-- Counts: the nearest view to the 2021 study. Like its script, this reads every file that parses.
WITH types AS (
  SELECT repository, as_of,
    CASE WHEN form = 'positional' THEN 'arity_' || least(arity, 6) ELSE 'other' END AS kind
  FROM callables
  WHERE context IN ('parameter', 'return', 'variable')
    AND written_as = 'code' AND depth = 0 AND text LIKE 'Callable%'
  UNION ALL
  SELECT repository, as_of, 'protocol' FROM protocols
),
-- The study lists each def that calls a parameter once, class methods that call cls among them.
-- Here its most demanding call decides.
functions AS (
  SELECT repository, as_of,
    ['named', 'kwargs', 'args_kwargs', 'args', 'positional', 'class'][
      min(
        CASE
          WHEN b.is_class THEN 6
          WHEN s.shape = 'named' OR b.shape = 'optional' THEN 1
          WHEN s.shape = 'kwargs' THEN 2
          WHEN s.shape = 'args_kwargs' THEN 3
          WHEN s.shape = 'args' THEN 4
          ELSE 5
        END
      )
    ] AS kind
  FROM call_sites AS s JOIN callbacks AS b USING (repository, as_of, callback_id)
  WHERE s.via IN ('direct', 'closure') AND NOT ends_with(b."function", '<lambda>')
  GROUP BY repository, as_of, b.path, b."function"
)
SELECT repository, as_of, population, unnest([kind, 'all']) AS item, count(*) AS n
FROM (
  SELECT *, 'types' AS population FROM types
  UNION ALL
  SELECT *, 'functions' FROM functions
)
GROUP BY repository, as_of, population, kind
