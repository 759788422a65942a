-- After pool.sql: the tallies of the repositories that are not listed.
SELECT tally_id, series_label, joined, point, next_point,
  count(*) AS repositories, count(*) FILTER (date_is_guess) AS guessed_dates
FROM counted_snapshots
WHERE NOT is_listed
GROUP BY ALL
