-- The snapshots that pass the filters, each from the last folder that holds it. A repository has the
-- label of its latest snapshot. Java fills in the repositories, those excluded, the labels and the date.
CREATE TABLE series.chosen AS
SELECT folder, repository, as_of
FROM (
  SELECT repository, as_of, max(folder) AS folder, arg_max_null(label, folder) AS label
  FROM series.found
  WHERE (len(%1$s) = 0 OR repository IN %1$s) AND repository NOT IN %2$s AND as_of <= '%4$s'::DATE
  GROUP BY ALL
)
QUALIFY len(%3$s) = 0 OR arg_max_null(label, as_of) OVER (PARTITION BY repository) IN %3$s
