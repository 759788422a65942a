-- The nine tables, with defaults so that a test names only the columns that it cares about.
-- TestResult replaces the first word of most column lists with the six columns of a place.
CREATE TABLE snapshots (
  repository TEXT DEFAULT 'repo', as_of DATE DEFAULT '2024-01-01',
  revision TEXT, committed_at TIMESTAMPTZ, url TEXT, label TEXT,
  method_version INT DEFAULT 2, date_is_guess BOOL DEFAULT false);
CREATE TABLE files (
  repository TEXT DEFAULT 'repo', as_of DATE DEFAULT '2024-01-01', path TEXT DEFAULT 'a.py',
  status TEXT DEFAULT 'ok', message TEXT, "blob" TEXT, bytes BIGINT, lines INT DEFAULT 100,
  is_stub BOOL DEFAULT false, is_test BOOL DEFAULT false, is_vendored BOOL DEFAULT false,
  is_generated BOOL DEFAULT false, is_duplicate BOOL DEFAULT false);
CREATE TABLE callables (
  PLACE, context TEXT DEFAULT 'parameter', written_as TEXT DEFAULT 'code', depth INT DEFAULT 0,
  text TEXT DEFAULT 'Callable[[int], str]', form TEXT DEFAULT 'positional',
  category TEXT DEFAULT 'shorthand', arity INT DEFAULT 1, is_async BOOL DEFAULT false, arrow TEXT);
CREATE TABLE protocols (
  PLACE, name TEXT DEFAULT 'Hook', features TEXT[] DEFAULT ['named'],
  category TEXT DEFAULT 'complex', is_async BOOL DEFAULT false, arrow TEXT, calls INT DEFAULT 0,
  uses_names BOOL, uses_defaults BOOL, is_repeat BOOL DEFAULT false,
  is_attribute BOOL DEFAULT false);
CREATE TABLE callbacks (
  PLACE, callback_id TEXT DEFAULT 'id', kind TEXT DEFAULT 'parameter', name TEXT DEFAULT 'f',
  "function" TEXT DEFAULT 'run', declared TEXT DEFAULT 'none', calls INT DEFAULT 1,
  shape TEXT DEFAULT 'positional', is_class BOOL DEFAULT false, class_evidence TEXT,
  evidence TEXT DEFAULT 'calls', category TEXT DEFAULT 'shorthand', suggested TEXT,
  is_repeat BOOL DEFAULT false);
CREATE TABLE call_sites (
  PLACE, callback_id TEXT DEFAULT 'id', name TEXT DEFAULT 'f', is_class BOOL DEFAULT false,
  text TEXT DEFAULT 'f(x)', via TEXT DEFAULT 'direct', shape TEXT DEFAULT 'positional',
  category TEXT DEFAULT 'shorthand', forwards BOOL DEFAULT false, fits BOOL,
  by_name BOOL DEFAULT false);
CREATE TABLE passed (
  PLACE, callback_id TEXT DEFAULT 'id', name TEXT DEFAULT 'f', argument TEXT,
  kind TEXT DEFAULT 'lambda', compatible BOOL);
CREATE TABLE spellings (
  PLACE, subject TEXT DEFAULT 'callable', proposal TEXT, text TEXT, characters INT);
CREATE TABLE type_forms (
  repository TEXT DEFAULT 'repo', as_of DATE DEFAULT '2024-01-01', path TEXT DEFAULT 'a.py',
  name TEXT, uses INT);
