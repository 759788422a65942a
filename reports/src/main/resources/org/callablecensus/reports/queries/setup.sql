-- What every other query reads: the tables without the files that the selection leaves out.
-- The caller first sets the variables with_vendored, with_generated, with_duplicates and with_tests.

-- A file is left out for the first reason that applies.
CREATE OR REPLACE TEMP TABLE left_out_files AS
SELECT *
FROM (
  SELECT repository, as_of, path, message,
    CASE
      WHEN status <> 'ok' THEN status
      WHEN is_vendored AND NOT getvariable('with_vendored') THEN 'vendored'
      WHEN is_generated AND NOT getvariable('with_generated') THEN 'generated'
      WHEN is_duplicate AND NOT getvariable('with_duplicates') THEN 'duplicate'
      WHEN is_test AND NOT getvariable('with_tests') THEN 'test'
    END AS reason
  FROM files
)
WHERE reason IS NOT NULL;

-- Examples come from each repository's latest snapshot, and from older ones up to 120 in all.
CREATE OR REPLACE TEMP TABLE counted_snapshots AS
SELECT *,
  is_latest OR row_number() OVER (ORDER BY is_latest DESC, hash(repository, as_of)) <= 120
    AS has_examples
FROM (
  SELECT repository, as_of, revision, url, label,
    as_of = max(as_of) OVER (PARTITION BY repository) AS is_latest
  FROM snapshots
);

-- Today's spelling has the proposal named like its subject: callable or protocol.
CREATE OR REPLACE TEMP TABLE todays_spellings AS
SELECT repository, as_of, path, line, col, subject,
  min(text) FILTER (proposal = subject) AS today,
  min(text) FILTER (proposal = 'extended') AS extended,
  min(text) FILTER (proposal = 'hybrid') AS hybrid
FROM spellings ANTI JOIN left_out_files USING (repository, as_of, path)
WHERE proposal IN (subject, 'extended', 'hybrid')
GROUP BY ALL;

CREATE OR REPLACE TEMP TABLE counted_callables AS
SELECT c.*, c.text AS code, coalesce(c.arrow, t.hybrid) AS rewrite
FROM (FROM callables ANTI JOIN left_out_files USING (repository, as_of, path)) AS c
LEFT JOIN (FROM todays_spellings WHERE subject = 'callable') AS t
  USING (repository, as_of, path, line, col);

CREATE OR REPLACE TEMP TABLE counted_protocols AS
SELECT p.*, coalesce(t.today, p.name) AS code, coalesce(p.arrow, t.hybrid) AS rewrite
FROM (FROM protocols ANTI JOIN left_out_files USING (repository, as_of, path)) AS p
LEFT JOIN (FROM todays_spellings WHERE subject = 'protocol') AS t
  USING (repository, as_of, path, line, col);

CREATE OR REPLACE TEMP TABLE counted_callbacks AS
SELECT *, name || ' in ' || "function" AS code, suggested AS rewrite
FROM callbacks ANTI JOIN left_out_files USING (repository, as_of, path);

-- A call lies in its callback's file, so the join also leaves out the calls of files left out.
CREATE OR REPLACE TEMP TABLE counted_calls AS
SELECT s.*, b.declared, s.text AS code, b.suggested AS rewrite
FROM call_sites AS s JOIN counted_callbacks AS b USING (repository, as_of, callback_id);
