-- The views of exactly the rows behind the report's figures, each with a link to its source. Run
-- setup.sql first. A line in a notebook has no address, so its link opens the notebook.
CREATE OR REPLACE TEMP MACRO latest_rows(source) AS TABLE
SELECT r.*,
  link_prefix || replace(url_encode(path), '%2F', '/') || if(cell IS NULL, link_anchor || line, '')
    AS permalink,
  concat(repository, coalesce(' ' || package_version || ', ', '/'), path, ':cell ' || cell, ':', line)
    AS citation
FROM query_table(source) AS r JOIN counted_snapshots USING (repository, as_of)
WHERE is_latest;

CREATE OR REPLACE TEMP VIEW headline_callables AS
SELECT * EXCLUDE (code, rewrite) FROM latest_rows('counted_callables') WHERE category IS NOT NULL;

CREATE OR REPLACE TEMP VIEW headline_protocols AS
SELECT * EXCLUDE (code, rewrite) FROM latest_rows('counted_protocols');

CREATE OR REPLACE TEMP VIEW headline_calls AS
SELECT * EXCLUDE (code, rewrite, reason, apart) FROM latest_rows('counted_calls') WHERE apart IS NULL;

CREATE OR REPLACE TEMP VIEW headline_types AS
FROM latest_rows('needed_types') WHERE declared IN ('precise', 'loose', 'protocol');

CREATE OR REPLACE TEMP VIEW headline_wrappers AS
SELECT * EXCLUDE (code, apart) FROM latest_rows('counted_wrappers') WHERE apart IS NULL;
