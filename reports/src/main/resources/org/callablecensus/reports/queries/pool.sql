-- For a corpus too large to be shown snapshot by snapshot. It keeps the snapshots that stand at a
-- point of the trend, and lists the largest repositories, up to listed_snapshots of them. The others'
-- earlier snapshots share a tally_id if they are alike in label and in the points at which they stand.
CREATE OR REPLACE TEMP TABLE counted_snapshots AS
WITH standing AS MATERIALIZED (
  SELECT s.*, point, lead(point) OVER (series ORDER BY as_of) AS next_point,
    min(point) OVER series AS joined, arg_max_null(label, as_of) OVER series AS series_label
  FROM counted_snapshots AS s ASOF JOIN trend_points ON as_of <= point
  WINDOW series AS (PARTITION BY repository)
  QUALIFY next_point IS DISTINCT FROM point
),
ranked AS (
  SELECT repository,
    sum(count(*)) OVER (ORDER BY min(tally_id)) <= getvariable('listed_snapshots') AS fits
  FROM standing
  GROUP BY repository
)
SELECT * EXCLUDE (fits) REPLACE (
  fits AS is_listed,
  has_examples AND (fits OR is_latest) AS has_examples,
  CASE
    WHEN fits OR is_latest THEN tally_id
    ELSE min(tally_id) OVER (PARTITION BY fits, series_label, joined, point, next_point)
  END AS tally_id
)
FROM standing JOIN ranked USING (repository)
