-- Counts: the narrowest shapes that would serve the calls of loose and unannotated callbacks.
SELECT repository, as_of, 'callbacks' AS population, unnest([suggested, 'all']) AS item,
  count(*) AS n
FROM counted_callbacks
WHERE suggested IS NOT NULL AND apart IS NULL
GROUP BY repository, as_of, suggested
