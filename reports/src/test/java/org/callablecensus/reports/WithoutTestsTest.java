package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One run of each query gives the counts with and without tests. The second must equal those of a
 * report that leaves tests out, so a query that forgets its column {@code counting} fails here.
 */
class WithoutTestsTest {
  /** Every kind of row, at two dates, with shared types whose uses lie in tests and outside. */
  private static final String CORPUS =
      """
      CREATE MACRO pick(options, dice) AS options[1 + dice % len(options)];
      CREATE TABLE places AS
      SELECT make_date(year, 1, 1) AS as_of, pick(['a.py', 'b.py', 'test_a.py'], line) AS path, line,
        year || '/' || line AS callback_id, (hash(year, line) % 100000)::INT AS dice
      FROM range(2023, 2025) AS y(year), range(150) AS l(line);
      INSERT INTO files (as_of, path, is_test) SELECT DISTINCT as_of, path, path LIKE 'test%' FROM places;
      INSERT INTO callables (as_of, path, line, category, arrow, in_union, first_in_annotation, function_line)
      SELECT as_of, path, line, pick(['shorthand', 'complex', NULL], dice), 'x', false, true, line FROM places;
      INSERT INTO protocols (as_of, path, line, col) SELECT as_of, path, line, 2 FROM places;
      INSERT INTO spellings (as_of, path, line, proposal, text, characters)
      SELECT as_of, path, line, unnest(['callable', 'hybrid']), 'x', dice % 50 FROM places;
      INSERT INTO callbacks BY NAME
      SELECT * EXCLUDE (dice), 'f' || line AS name, pick(['loose', 'none', 'protocol'], dice) AS declared,
        if(declared = 'protocol', 'a.Hook' || dice % 7, NULL) AS declared_as,
        if(declared = 'loose', 'a.Maker' || dice % 5, NULL) AS loose_alias,
        if(declared = 'protocol', 'annotation', 'calls') AS evidence,
        pick(['shorthand', 'complex', NULL], dice // 3) AS need, need AS category,
        if(need = 'complex', 'keywords', NULL) AS reason, if(need = 'complex', ['hybrid'], NULL) AS spelled_by
      FROM places;
      INSERT INTO call_sites (as_of, path, line, callback_id, silenced)
      SELECT as_of, path, line, year(as_of) || '/' || dice % 150, pick(['cast', NULL], dice) FROM places;
      INSERT INTO wrappers (as_of, path, line, callback_id, applied, needs)
      SELECT as_of, path, line, year(as_of) || '/' || line // 3, 2, pick(['paramspec', 'more'], dice) FROM places;
      """;

  @TempDir Path temp;

  @Test
  void theSecondCountingEqualsAReportThatLeavesTestsOut() throws Exception {
    try (Results results = Results.open(List.of(TestResult.write(temp, CORPUS)))) {
      Counts both = results.count(FileSelection.DEFAULT);
      Counts alone = results.count(new FileSelection(false, false, false, false));

      assertThat(contents(both.withoutTests()))
          .isEqualTo(contents(alone))
          .isNotEqualTo(contents(both));
      assertThat(both.withoutTests().changes()).isEqualTo(alone.changes()).isNotEmpty();
      assertThat(alone.latest().keys().stream().map(Key::query))
          .contains(Query.PROPOSAL_GAIN, Query.SILENCED, Query.HINDSIGHT, Query.LEADING_TYPES);
    }
  }

  private static Map<String, List<Object>> contents(Counts counts) {
    Map<String, List<Object>> contents = new TreeMap<>();
    for (SnapshotCounts snapshot : counts.history().snapshots()) {
      for (Key key : counts.latest().keys()) {
        if (key.isOverTime() && snapshot.count(key) > 0) {
          contents.put(
              snapshot.asOf() + " " + key.id(),
              List.of(snapshot.count(key), Set.copyOf(snapshot.examplesOf(key))));
        }
      }
    }
    return contents;
  }
}
