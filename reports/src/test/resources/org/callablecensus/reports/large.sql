-- Forty quarters of a hundred repositories, with long paths and code, in every kind that is counted.
INSERT INTO snapshots BY NAME
SELECT 'organisation-project-' || r AS repository,
  (DATE '2016-10-01' + to_months(3 * q::INT) - INTERVAL 1 DAY)::DATE AS as_of,
  sha1(r || '/' || q) AS revision, 'https://github.com/organisation/project-' || r AS url,
  'label-' || r % 4 AS label
FROM range(100) AS a(r), range(40) AS b(q);

INSERT INTO files BY NAME SELECT repository, as_of, 123456 AS lines FROM snapshots;

CREATE TABLE places AS
SELECT repository, as_of, 'src/package/subpackage/module_' || i || '.py' AS path, i AS line,
  (hash(repository, as_of, i) % 100000)::INT AS dice, repeat('SomeLongTypeName, ', 6) || i AS words
FROM snapshots, range(12) AS t(i);

CREATE MACRO pick(options, dice) AS options[1 + dice % len(options)];
CREATE MACRO category(dice) AS pick(['shorthand', 'shorthand', 'paramspec', 'complex'], dice);

INSERT INTO callables BY NAME
SELECT * EXCLUDE (dice, words), 'Callable[[' || words || '], R]' AS text,
  '(' || words || ') -> R' AS arrow, dice % 7 AS arity, category(dice) AS category,
  dice % 9 = 0 AS is_async,
  pick(['positional', 'positional', 'ellipsis', 'bare', 'paramspec', 'concatenate', 'variadic',
    'open_tail', 'extended'], dice // 7) AS form
FROM places;

INSERT INTO protocols BY NAME
SELECT * EXCLUDE (dice, words), 2 AS col, category(dice) AS category,
  ['named', pick(['optional', 'keyword_only', 'var_positional', 'var_keyword', 'open_tail',
    'overloaded', 'members', 'paramspec', 'variadic', 'ellipsis'], dice)] AS features
FROM places;

INSERT INTO callbacks BY NAME
SELECT * EXCLUDE (dice, words), path AS callback_id, category(dice) AS category,
  pick(['loose', 'none', 'precise'], dice) AS declared, '(Any) -> Any' AS suggested
FROM places;

INSERT INTO call_sites BY NAME
SELECT * EXCLUDE (dice, words), path AS callback_id, 'f(' || words || ')' AS text,
  category(dice) AS category, pick(['positional', 'args', 'args_kwargs', 'kwargs', 'named'], dice) AS shape
FROM places;

INSERT INTO spellings BY NAME
SELECT * EXCLUDE (dice, words), CASE subject WHEN 'protocol' THEN 2 ELSE 1 END AS col,
  CASE WHEN proposal = subject OR dice % 2 = 0 THEN words END AS text,
  CASE WHEN proposal = subject OR dice % 2 = 0 THEN 100000 + dice END AS characters
FROM (FROM places WHERE line < 4),
  unnest(['callable', 'protocol']) AS s(subject),
  unnest(['callable', 'extended', 'unpack', 'protocol', 'function', 'shorthand', 'def_style', 'xor',
    'hybrid', 'mixed']) AS p(proposal);
