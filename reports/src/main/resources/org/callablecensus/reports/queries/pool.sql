-- Shrinks a corpus that has too many snapshots to show one by one. Only the snapshots that count at a
-- point of the trend are kept. The largest repositories stay listed, up to listed_snapshots snapshots.
-- The earlier snapshots of the other repositories share a tally_id if they have the same label and
-- count at the same points.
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
