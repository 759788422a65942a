-- What every other query reads: the tables without repeats, and without the files that are left out.
-- The caller first sets the variables with_vendored, with_generated, with_duplicates and with_tests,
-- example_repositories, and catalogue (the text of catalogue.json). Only small results become tables.

-- The plain words for a code, from a list in the catalogue: its label, and its explaining sentence.
SET VARIABLE words = from_json(
  replace(json_extract(getvariable('catalogue'), '$.words'), '`', ''),
  '"MAP(TEXT, STRUCT(id TEXT, label TEXT, explanation TEXT)[])"');

CREATE OR REPLACE TEMP MACRO word_position(name, code) AS
list_position(list_transform(getvariable('words')[name], lambda w: w.id), code);

CREATE OR REPLACE TEMP MACRO word(name, code) AS
list_transform(getvariable('words')[name], lambda w: w.label)[word_position(name, code)];

CREATE OR REPLACE TEMP MACRO explained(name, code) AS
list_transform(getvariable('words')[name], lambda w: w.explanation)[word_position(name, code)];

-- The files that are left out, each with the first reason that applies. Test files are listed too,
-- with a null reason if they count.
CREATE OR REPLACE TEMP TABLE marked_files AS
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

CREATE OR REPLACE TEMP VIEW left_out_files AS FROM marked_files WHERE reason IS NOT NULL;

CREATE OR REPLACE TEMP VIEW test_files AS
SELECT repository, as_of, path, is_test FROM marked_files WHERE is_test;

-- The dashboard can leave tests out, so one run of each query feeds two countings: 'main', and
-- 'without_tests' if the variable also_without_tests is true. A query's column `counting` says which
-- of them a row feeds, or 'both'. A query that groups rows from several files joins this table.
CREATE OR REPLACE TEMP TABLE countings AS
SELECT unnest(if(getvariable('also_without_tests') IS true, ['main', 'without_tests'], ['main'])) AS counting;

CREATE OR REPLACE TEMP MACRO counting_of(is_test) AS if(is_test, 'main', 'both');

CREATE OR REPLACE TEMP MACRO counts_in(counting, is_test) AS counting = 'main' OR is_test IS NOT true;

-- For each remote, the start of the address at which its files can be browsed. A self-hosted site is
-- trusted only with an HTTP remote, because the host of an ssh remote can be an alias, such as
-- github.com-work. The pattern accepts only characters that need no escape in a link.
CREATE OR REPLACE TEMP TABLE sites AS
WITH remotes AS (
  SELECT url, unnest(regexp_extract(url,
    '(?i)^(?:(https?|git|ssh)://)?(?:[\w.-]+@)?(?:www\.)?([a-z0-9.-]+)((?::\d+)?/|:)([\w.-]+/[\w./-]+?)(?:\.git)?/?$',
    ['scheme', 'server', 'gap', 'project']))
  FROM (SELECT DISTINCT url FROM snapshots)
),
hosts AS (
  SELECT *,
    regexp_extract(lower(server),
      '^(?:ssh\.|altssh\.)?(github\.com|gitlab\.com|codeberg\.org|bitbucket\.org)$', 1) AS known,
    if(known = '', lower(server), known) AS host
  FROM remotes
  -- Without a scheme, a colon ends the host and there is no port.
  WHERE project <> '' AND (gap = ':') = (scheme = '') AND (known <> '' OR scheme ILIKE 'http%')
)
SELECT url,
  if(known = '', lower(scheme) || '://' || host || gap, 'https://' || host || '/') || project || CASE
    WHEN host LIKE 'gitlab.%' THEN '/-/blob/'
    WHEN project LIKE '%/%/%' THEN NULL -- Only GitLab has groups within groups.
    WHEN host LIKE 'github.%' THEN '/blob/'
    WHEN host = 'codeberg.org' THEN '/src/commit/'
    WHEN host = 'bitbucket.org' THEN '/src/'
  END AS pages,
  if(host = 'bitbucket.org', '#lines-', '#L') AS link_anchor
FROM hosts;

-- A link needs a commit. Any other revision, such as 20240101, is the version of a package, by which
-- its rows are cited instead.
CREATE OR REPLACE TEMP VIEW linked_snapshots AS
SELECT * EXCLUDE (pages),
  CASE WHEN regexp_full_match(revision, '\d{1,39}') OR NOT regexp_full_match(revision, '[0-9a-f]{7,64}')
    THEN revision
  END AS package_version,
  CASE WHEN package_version IS NULL THEN pages || revision || '/' END AS link_prefix
FROM snapshots LEFT JOIN sites USING (url);

-- Rows are added up under their snapshot's tally_id. Examples come from the latest snapshots of the
-- largest repositories, and from older ones up to 1,000 in all: the largest of every date first.
CREATE OR REPLACE TEMP TABLE counted_snapshots AS
SELECT * EXCLUDE (position, rank_at_date), (position - 1)::INT AS tally_id, true AS is_listed,
  position <= CASE WHEN is_latest THEN getvariable('example_repositories') ELSE 1000 END
    AS has_examples
FROM (
  SELECT *,
    row_number() OVER (
      ORDER BY is_latest DESC, if(is_latest, 0, rank_at_date), size DESC, hash(repository, as_of)
    ) AS position
  FROM (
    SELECT repository, as_of, revision, url, label, method_version, date_is_guess,
      link_prefix, link_anchor, package_version,
      as_of = max(as_of) OVER (PARTITION BY repository) AS is_latest,
      count(*) OVER (PARTITION BY repository) AS series_length, coalesce(size, 0) AS size,
      row_number() OVER (PARTITION BY as_of ORDER BY size DESC, repository) AS rank_at_date
    FROM linked_snapshots
    LEFT JOIN (SELECT repository, as_of, count(*) AS size FROM callbacks GROUP BY ALL)
      USING (repository, as_of)
  )
);

-- The dates that a trend shows. With over 60 dates it shows only the last of each month, and with over
-- 60 months only the last of each quarter.
CREATE OR REPLACE TEMP TABLE trend_points AS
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

-- The spellings that example rows show. Today's spelling is the proposal that is named like the row's
-- subject: callable or protocol.
CREATE OR REPLACE TEMP TABLE example_spellings AS
SELECT repository, as_of, path, cell, line, col, subject,
  min(text) FILTER (proposal = subject) AS today,
  min(text) FILTER (proposal = 'extended') AS extended,
  min(text) FILTER (proposal = 'hybrid') AS hybrid
FROM spellings SEMI JOIN (FROM counted_snapshots WHERE has_examples) USING (repository, as_of)
WHERE proposal IN ('callable', 'protocol', 'extended', 'hybrid')
GROUP BY ALL;

-- The next joins spell out their conditions, because `cell` is null outside notebooks and USING never
-- matches a null.
CREATE OR REPLACE TEMP VIEW counted_callables AS
SELECT c.*, c.text AS code, coalesce(c.arrow, e.hybrid) AS rewrite
FROM (FROM callables ANTI JOIN left_out_files USING (repository, as_of, path)) AS c
LEFT JOIN example_spellings AS e ON e.subject = 'callable'
  AND c.repository = e.repository AND c.as_of = e.as_of AND c.path = e.path
  AND c.cell IS NOT DISTINCT FROM e.cell AND c.line = e.line AND c.col = e.col;

CREATE OR REPLACE TEMP VIEW counted_protocols AS
SELECT p.*, coalesce(e.today, p.name) AS code, coalesce(p.arrow, e.hybrid) AS rewrite
FROM (FROM protocols ANTI JOIN left_out_files USING (repository, as_of, path)) AS p
LEFT JOIN example_spellings AS e ON e.subject = 'protocol'
  AND p.repository = e.repository AND p.as_of = e.as_of AND p.path = e.path
  AND p.cell IS NOT DISTINCT FROM e.cell AND p.line = e.line AND p.col = e.col
WHERE NOT p.is_repeat;

CREATE OR REPLACE TEMP VIEW counted_spellings AS
SELECT s.*
FROM (FROM spellings ANTI JOIN left_out_files USING (repository, as_of, path)) AS s
ANTI JOIN (FROM protocols WHERE is_repeat) AS p ON s.subject = 'protocol'
  AND s.repository = p.repository AND s.as_of = p.as_of AND s.path = p.path
  AND s.cell IS NOT DISTINCT FROM p.cell AND s.line = p.line AND s.col = p.col;

CREATE OR REPLACE TEMP TABLE lookups AS
SELECT DISTINCT repository, as_of, callback_id, true AS is_lookup FROM call_sites WHERE via = 'lookup';

-- Methods 1 to 3 did not record which call shows a need. The call that demands most stands in for it.
CREATE OR REPLACE TEMP TABLE older_calls AS
SELECT repository, as_of, callback_id,
  min((list_position(['named', 'kwargs', 'args_kwargs', 'args', 'positional'], shape), strlen(text),
    {text: text, path: path, cell: cell, line: line}))[3] AS older_call
FROM call_sites SEMI JOIN (FROM snapshots WHERE method_version < 4) USING (repository, as_of)
GROUP BY ALL;

-- The table callbacks, with need and shown_* filled in for the results of methods 1 to 3. This is the
-- only place where SQL works out a need. Those methods had no named rules and did not spell a need,
-- so rule, spelled_by and spelled_as stay null.
CREATE OR REPLACE TEMP VIEW decided_callbacks AS
SELECT * EXCLUDE (method_version, older_call, older_shown) REPLACE (
  CASE
    WHEN method_version >= 4 THEN need
    WHEN method_version < 3 THEN category
    WHEN reason IN ('positional', 'unconstrained') THEN 'shorthand'
    WHEN reason IN ('paramspec', 'variadic') THEN 'paramspec'
    WHEN reason IS NOT NULL THEN 'complex'
  END AS need,
  coalesce(shown_path, older_shown.path) AS shown_path,
  coalesce(shown_line, older_shown.line) AS shown_line,
  coalesce(shown_cell, older_shown.cell) AS shown_cell,
  coalesce(shown_text, older_shown.text) AS shown_text
)
FROM (
  SELECT *,
    CASE
      WHEN method_version >= 4 OR (method_version = 3 AND reason IS NULL) THEN NULL
      WHEN evidence = 'calls' THEN older_call
      WHEN evidence = 'annotation' AND annotation IS NOT NULL
        THEN {text: annotation, path: path, cell: cell, line: line}
    END AS older_shown
  FROM callbacks
  JOIN (SELECT repository, as_of, method_version FROM snapshots) USING (repository, as_of)
  LEFT JOIN older_calls USING (repository, as_of, callback_id)
);

-- Sorts the need that demands most first, and an unknown one last. Before method 3 there is no reason.
CREATE OR REPLACE TEMP MACRO demand(need, reason) AS
(coalesce(list_position(['complex', 'paramspec', 'shorthand'], need), 4) * 100
  + coalesce(word_position('reasons', reason), 99));

-- What a callback needs and what shows that, in plain sentences.
CREATE OR REPLACE TEMP MACRO need_explanation(need, reason, rule, evidence) AS
CASE
  WHEN need IS NULL THEN explained('needs', 'no_evidence')
  ELSE concat_ws(' ',
    coalesce(explained('reasons', reason), explained('needs', need)),
    coalesce(explained('rules', rule), explained('evidence', evidence)))
END;

-- The same for the counts by use, where a declared type keeps the category in which it was written.
CREATE OR REPLACE TEMP MACRO callback_explanation(category, need, reason, rule, evidence) AS
concat(
  CASE WHEN category IS DISTINCT FROM need THEN 'By use, it counts as: ' || word('needs', category) || '. ' END,
  need_explanation(need, reason, rule, evidence));

-- Nobody types a class or a lookup as a Callable, so both stand apart from every category.
-- `shared_type` names a type that is written once for several callbacks: a protocol, an alias or a
-- pytest fixture.
CREATE OR REPLACE TEMP VIEW counted_callbacks AS
SELECT b.*, coalesce(f.is_test, false) AS is_test, suggested AS rewrite,
  name || coalesce(': ' || annotation, '') || ' in ' || "function" AS code,
  CASE WHEN is_class THEN 'class' WHEN kind = 'unknown' AND is_lookup THEN 'lookup' END AS apart,
  coalesce(declared_as, loose_alias,
    CASE WHEN f.is_test AND kind = 'parameter' AND NOT is_parametrized
      AND regexp_matches("function", '(^|\.)test[^.]*$') THEN 'fixture ' || name END) AS shared_type,
  -- Callbacks with one shared_type have the same type only if they agree in this too.
  CASE
    WHEN declared_as IS NOT NULL THEN category
    WHEN loose_alias IS NOT NULL THEN need
    ELSE annotation
  END AS shared_variant
FROM decided_callbacks AS b
LEFT JOIN marked_files AS f USING (repository, as_of, path)
LEFT JOIN lookups USING (repository, as_of, callback_id)
WHERE NOT is_repeat AND f.reason IS NULL;

-- The types that several callbacks can share, once for each counting. Each has its first callback,
-- and the callback that demands most.
CREATE OR REPLACE TEMP TABLE shared_types AS
WITH members AS MATERIALIZED (
  SELECT counting, repository, as_of, shared_type, shared_variant,
    declared_as IS NULL AND loose_alias IS NOT NULL AS is_loose_alias,
    {is_test: is_test, path: path, cell: cell, line: line, col: col, callback_id: callback_id,
      name: name, "function": "function", declared: declared, annotation: annotation} AS place,
    -- Of equal needs, the one that the fewest proposals can spell demands most.
    demand(need, reason) * 1000 + coalesce(len(spelled_by), 999) AS demand
  FROM counted_callbacks, countings
  WHERE shared_type IS NOT NULL AND apart IS NULL AND counts_in(counting, is_test)
),
-- The uses of a loose alias whose need is unknown join the first type of that alias that has a need.
aliases AS (
  SELECT counting, repository, as_of, shared_type, is_loose_alias,
    arg_min(shared_variant, place) AS first_need
  FROM members
  WHERE is_loose_alias AND shared_variant IS NOT NULL
  GROUP BY ALL
)
SELECT counting, repository, as_of, count(*) AS uses,
  min(place) AS first, min((demand, place))[2] AS deciding
FROM members LEFT JOIN aliases USING (counting, repository, as_of, shared_type, is_loose_alias)
GROUP BY counting, repository, as_of, shared_type, is_loose_alias, coalesce(shared_variant, first_need);

-- One row for each type that someone would have to write. It has the place of its first callback,
-- and the need of the callback that demands most. A shared type has a row for each counting.
CREATE OR REPLACE TEMP VIEW counted_types AS
SELECT d.repository, d.as_of,
  if(s.uses IS NULL, d.path, first.path) AS path,
  if(s.uses IS NULL, d.line, first.line) AS line,
  if(s.uses IS NULL, d.col, first.col) AS col,
  if(s.uses IS NULL, d.cell, first.cell) AS cell,
  if(s.uses IS NULL, d.name, first.name) AS name,
  if(s.uses IS NULL, d."function", first."function") AS "function",
  if(s.uses IS NULL, d.declared, first.declared) AS declared,
  declared_as,
  if(s.uses IS NULL, d.annotation, first.annotation) AS annotation,
  if(s.uses IS NULL, d.callback_id, first.callback_id) AS callback_id,
  coalesce(s.uses, 1) AS uses, need AS category, reason, evidence, suggested,
  d.category AS category_by_use, d.callback_id AS deciding_callback_id, d.path AS deciding_path,
  d.line AS deciding_line, d.col AS deciding_col, d.cell AS deciding_cell, shared_type,
  rule, shown_path, shown_line, shown_cell, shown_text, spelled_by, spelled_as,
  d.name AS deciding_name, d."function" AS deciding_function, d.declared AS deciding_declared,
  declared_as AS deciding_declared_as, d.annotation AS deciding_annotation,
  coalesce(s.counting, counting_of(is_test)) AS counting
FROM counted_callbacks AS d
LEFT JOIN shared_types AS s ON s.repository = d.repository AND s.as_of = d.as_of
  AND deciding.callback_id = d.callback_id AND deciding.path = d.path AND deciding.line = d.line
WHERE apart IS NULL AND (shared_type IS NULL) = (s.uses IS NULL);

CREATE OR REPLACE TEMP VIEW needed_types AS
SELECT * EXCLUDE (counting) FROM counted_types WHERE counting <> 'without_tests';

-- A wrapper is left out if its own file is. Wrappers of classes and of lookups are marked `apart`.
CREATE OR REPLACE TEMP VIEW counted_wrappers AS
SELECT w.*, "function" || ' calls ' || name AS code,
  CASE WHEN is_class THEN 'class' WHEN kind = 'unknown' AND is_lookup THEN 'lookup' END AS apart
FROM wrappers AS w
ANTI JOIN left_out_files USING (repository, as_of, path)
LEFT JOIN (SELECT repository, as_of, callback_id, kind, is_class FROM callbacks)
  USING (repository, as_of, callback_id)
LEFT JOIN lookups USING (repository, as_of, callback_id);

-- A call is left out by its own file, wherever its callback lies.
CREATE OR REPLACE TEMP VIEW calls_with_tests AS
SELECT s.*, b.declared, s.text AS code, b.suggested AS rewrite,
  coalesce(f.is_test, false) AS is_test, f.reason,
  CASE WHEN s.is_class THEN 'class' WHEN s.via = 'lookup' THEN 'lookup' END AS apart
FROM call_sites AS s
LEFT JOIN marked_files AS f USING (repository, as_of, path)
LEFT JOIN (SELECT repository, as_of, callback_id, declared, suggested FROM callbacks) AS b
  USING (repository, as_of, callback_id)
WHERE f.reason IS NULL OR f.reason = 'test';

CREATE OR REPLACE TEMP VIEW counted_calls AS FROM calls_with_tests WHERE reason IS NULL;
