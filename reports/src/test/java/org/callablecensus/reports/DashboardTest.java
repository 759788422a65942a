package org.callablecensus.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.reports.store.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page holds of a large corpus. */
class DashboardTest {
  /** Repository r has r % 7 + 1 annotations on a day, joins late if r % 5 = 0, and skips days. */
  private static final String MANY =
      """
      INSERT INTO snapshots (repository, as_of, label, date_is_guess)
      SELECT 'r' || r, DATE '2020-01-01' + (11 * d + r %% 2)::INT, %s, r = 900 AND d < 3
      FROM range(1000) AS a(r), range(40) AS b(d)
      WHERE (r %% 5 > 0 OR d >= r %% 9) AND (r + d) %% 4 > 0;
      INSERT INTO callables (repository, as_of, line, category)
      SELECT repository, as_of, i, if(hash(repository, as_of, i) %% 3 = 0, 'complex', 'shorthand')
      FROM snapshots, range(7) AS t(i) WHERE i <= repository[2:]::INT %% 7;
      INSERT INTO callbacks (repository, as_of, declared, evidence)
      SELECT repository, as_of, if(year(as_of) = 2020, 'loose', 'precise'),
        if(year(as_of) = 2020, 'calls', 'annotation')
      FROM snapshots;
      """;

  /** The trend by its definition, with no pool. */
  private static final String TREND =
      """
      SELECT format('{} {} {:,}/{:,}', point, format('{:,}', count(DISTINCT repository)),
        count(*) FILTER (category = 'shorthand'), count(*))
      FROM (
        SELECT point, repository, max(as_of) AS as_of
        FROM (SELECT max(as_of) AS point FROM snapshots GROUP BY date_trunc('month', as_of))
        JOIN snapshots ON as_of <= point
        GROUP BY point, repository
        QUALIFY min(point) OVER (PARTITION BY repository) < '%s'
      ) JOIN callables USING (repository, as_of)
      GROUP BY point ORDER BY point
      """;

  @TempDir Path folder;

  @Test
  void fortySnapshotsOfAHundredRepositoriesAreAllThereInTenMegabytes() throws Exception {
    String page =
        TestResult.report(TestResult.write(folder, Resources.text("large.sql")))
            .render(ReportFormat.HTML);
    assertThat(page.getBytes(UTF_8).length).isLessThan(10_000_000);
    assertThat(json(page, "census-data").get("snapshots")).hasSize(4000);
    assertThat(json(page, "census-data").get("notices")).isEmpty();

    // Examples are read from 1,000 snapshots, and those of the opening table all find room.
    JsonNode data = json(page, "census-data");
    Set<String> datesWithComplexRows = new HashSet<>();
    Set<Integer> snapshotsWithRows = new HashSet<>();
    for (JsonNode row : json(page, "census-examples").get("rows")) {
      String key = data.at("/keys/" + row.get(1)).asText();
      if (key.startsWith("categories/annotations/")) {
        snapshotsWithRows.add(row.get(0).asInt());
      }
      if (key.equals("categories/annotations/complex")) {
        datesWithComplexRows.add(data.at("/snapshots/" + row.get(0) + "/date").asText());
      }
    }
    assertThat(datesWithComplexRows).hasSize(40);
    assertThat(snapshotsWithRows.size()).isEqualTo(1000);
  }

  @Test
  void poolsKeepTrendsExactAndThePageSaysWhatItLeavesOut() throws Exception {
    Report report = TestResult.report(TestResult.write(folder, MANY.formatted("'l' || r % 3")));
    assertThat(shorthand(report, "trend")).hasSize(15).isEqualTo(expectedTrend("2100-01-01"));
    assertThat(shorthand(report, "trend_panel")).isEqualTo(expectedTrend("2020-02-01"));
    assertThat(rows(report, "trend").subList(0, 2))
        .satisfiesExactly(
            january -> assertThat(january).endsWith("| 1"),
            february -> assertThat(february).endsWith("| 0"));
    assertThat(rows(report, "changes").get(0)).startsWith("Precise | 100.0% (1,000/1,000)");
    assertThat(rows(report, "changes_over_time")).containsExactly("2021-01-31 | 1,000 | 0 | 0 | 0");
    assertThat(rows(report, "corpus")).hasSize(1000);

    String page = report.render(ReportFormat.HTML);
    JsonNode data = json(page, "census-data");
    assertThat(data.get("snapshots")).hasSizeBetween(3000, 3200);
    assertThat(data.get("notices").toString()).contains("largest of the 1,000 repositories");
    assertThat(page.getBytes(UTF_8).length).isLessThan(10_000_000);
    assertThat(page).contains("These are the first 200 of 1,000 rows.");
  }

  @Test
  void aLabelForEachRepositoryDoesNotUndoThePools() throws Exception {
    Report report = TestResult.report(TestResult.write(folder, MANY.formatted("'l' || r")));
    assertThat(shorthand(report, "trend")).isEqualTo(expectedTrend("2100-01-01"));
    JsonNode data = json(report.render(ReportFormat.HTML), "census-data");
    assertThat(data.get("snapshots")).hasSizeLessThan(5100);
    assertThat(data.get("notices").toString()).contains("rare labels");
  }

  private static List<String> shorthand(Report report, String table) {
    return rows(report, table).stream()
        .map(row -> row.replaceAll("(.*?) \\| (.*?) \\| .*?\\((.*?)\\).*", "$1 $2 $3"))
        .toList();
  }

  private List<String> expectedTrend(String joinedBefore) throws IOException {
    String table = TestResult.query(TREND.formatted(joinedBefore), QueryFormat.TABLE, folder);
    return table.lines().skip(2).toList();
  }

  private static JsonNode json(String page, String id) {
    int start = page.indexOf('{', page.indexOf("id=\"" + id + "\""));
    return TestResult.json(page.substring(start, page.indexOf("</script>", start)));
  }
}
