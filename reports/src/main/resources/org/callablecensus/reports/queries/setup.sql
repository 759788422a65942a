-- What every other query reads: the tables without repeats, and without the files that are left out.
-- The caller first sets the variables with_vendored, with_generated, with_duplicates and with_tests,
-- and example_repositories. Only what is small is copied into a table.

-- A file is left out for the first reason that applies. Tests are here even if they count.
CREATE OR REPLACE TABLE marked_files AS
SELECT repository, as_of, path, message, is_test,
  CASE
    WHEN status <> 'ok' THEN status
    WHEN is_vendored AND NOT getvariable('with_vendored') THEN 'vendored'
    WHEN is_generated AND NOT getvariable('with_generated') THEN 'generated'
    WHEN is_duplicate AND NOT getvariable('with_duplicates') THEN 'duplicate'
    WHEN is_test AND NOT getvariable('with_tests') THEN 'test'
  END AS reason
FROM files
WHERE reason IS NOT NULL OR is_test;

CREATE OR REPLACE VIEW left_out_files AS FROM marked_files WHERE reason IS NOT NULL;

-- Rows are added up under their snapshot's tally_id. Examples come from the latest snapshots of the
-- largest repositories, and from older ones up to 120 in all.
CREATE OR REPLACE TABLE counted_snapshots AS
SELECT * EXCLUDE (position), (position - 1)::INT AS tally_id, true AS is_listed,
  position <= CASE WHEN is_latest THEN getvariable('example_repositories') ELSE 120 END
    AS has_examples
FROM (
  SELECT *,
    row_number() OVER (
      ORDER BY is_latest DESC, is_latest::INT * size DESC, hash(repository, as_of)
    ) AS position
  FROM (
    SELECT repository, as_of, revision, url, label, method_version, date_is_guess,
      as_of = max(as_of) OVER (PARTITION BY repository) AS is_latest,
      count(*) OVER (PARTITION BY repository) AS series_length, coalesce(size, 0) AS size
    FROM snapshots
    LEFT JOIN (SELECT repository, as_of, count(*) AS size FROM callbacks GROUP BY ALL)
      USING (repository, as_of)
  )
);

-- The points of a trend. Past 60 dates, only the last of each month, or else quarter, is one.
CREATE OR REPLACE TABLE trend_points AS
SELECT max(as_of) AS point
FROM counted_snapshots, (
  SELECT
    CASE
      WHEN count(DISTINCT as_of) <= 60 THEN 'day'
      WHEN count(DISTINCT date_trunc('month', as_of)) <= 60 THEN 'month'
      ELSE 'quarter'
    END AS unit
  FROM counted_snapshots
)
GROUP BY date_trunc(unit, as_of);

-- Today's spelling has the proposal named like its subject: callable or protocol.
CREATE OR REPLACE TABLE example_spellings AS
SELECT repository, as_of, path, cell, line, col, subject,
  min(text) FILTER (proposal = subject) AS today,
  min(text) FILTER (proposal = 'extended') AS extended,
  min(text) FILTER (proposal = 'hybrid') AS hybrid
FROM spellings SEMI JOIN (FROM counted_snapshots WHERE has_examples) USING (repository, as_of)
WHERE proposal IN ('callable', 'protocol', 'extended', 'hybrid')
GROUP BY ALL;

-- A cell is null outside notebooks, and USING would match no null.
CREATE OR REPLACE VIEW counted_callables AS
SELECT c.*, c.text AS code, coalesce(c.arrow, e.hybrid) AS rewrite
FROM (FROM callables ANTI JOIN left_out_files USING (repository, as_of, path)) AS c
LEFT JOIN example_spellings AS e ON e.subject = 'callable'
  AND c.repository = e.repository AND c.as_of = e.as_of AND c.path = e.path
  AND c.cell IS NOT DISTINCT FROM e.cell AND c.line = e.line AND c.col = e.col;

CREATE OR REPLACE VIEW counted_protocols AS
SELECT p.*, coalesce(e.today, p.name) AS code, coalesce(p.arrow, e.hybrid) AS rewrite
FROM (FROM protocols ANTI JOIN left_out_files USING (repository, as_of, path)) AS p
LEFT JOIN example_spellings AS e ON e.subject = 'protocol'
  AND p.repository = e.repository AND p.as_of = e.as_of AND p.path = e.path
  AND p.cell IS NOT DISTINCT FROM e.cell AND p.line = e.line AND p.col = e.col
WHERE NOT p.is_repeat;

CREATE OR REPLACE VIEW counted_spellings AS
SELECT s.*
FROM (FROM spellings ANTI JOIN left_out_files USING (repository, as_of, path)) AS s
ANTI JOIN (FROM protocols WHERE is_repeat) AS p ON s.subject = 'protocol'
  AND s.repository = p.repository AND s.as_of = p.as_of AND s.path = p.path
  AND s.cell IS NOT DISTINCT FROM p.cell AND s.line = p.line AND s.col = p.col;

CREATE OR REPLACE TABLE lookups AS
SELECT DISTINCT repository, as_of, callback_id, true AS is_lookup FROM call_sites WHERE via = 'lookup';

-- Nobody types a class or a lookup as a Callable, so both stand apart from every category.
CREATE OR REPLACE VIEW counted_callbacks AS
SELECT * EXCLUDE (is_lookup), name || ' in ' || "function" AS code, suggested AS rewrite,
  CASE WHEN is_class THEN 'class' WHEN kind = 'unknown' AND is_lookup THEN 'lookup' END AS apart
FROM callbacks
ANTI JOIN left_out_files USING (repository, as_of, path)
LEFT JOIN lookups USING (repository, as_of, callback_id)
WHERE NOT is_repeat;

-- A call is left out by its own file, wherever its callback lies.
CREATE OR REPLACE VIEW calls_with_tests AS
SELECT s.*, b.declared, s.text AS code, b.suggested AS rewrite,
  coalesce(f.is_test, false) AS is_test, f.reason,
  CASE WHEN s.is_class THEN 'class' WHEN s.via = 'lookup' THEN 'lookup' END AS apart
FROM call_sites AS s
LEFT JOIN marked_files AS f USING (repository, as_of, path)
LEFT JOIN (SELECT repository, as_of, callback_id, declared, suggested FROM callbacks) AS b
  USING (repository, as_of, callback_id)
WHERE f.reason IS NULL OR f.reason = 'test';

CREATE OR REPLACE VIEW counted_calls AS FROM calls_with_tests WHERE reason IS NULL;
