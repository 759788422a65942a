package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PermalinksTest {
  /** A remote, a revision, and the link to line 3 of a.py. */
  private static final String CASES =
      """
      https://github.com/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3
      ssh://git@github.com/o/r.git, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3
      https://gitlab.com/g/s/r.git/, abc1234, https://gitlab.com/g/s/r/-/blob/abc1234/a.py#L3
      https://codeberg.org/o/r, abc1234, https://codeberg.org/o/r/src/commit/abc1234/a.py#L3
      git@bitbucket.org:o/r.git, abc1234, https://bitbucket.org/o/r/src/abc1234/a.py#lines-3
      ssh://git@github.com:22/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3
      ssh://git@ssh.github.com:443/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3
      me@GitHub.com:22/r, abc1234, https://github.com/22/r/blob/abc1234/a.py#L3
      http://gitlab.lan:8080/g/r, abc1234, http://gitlab.lan:8080/g/r/-/blob/abc1234/a.py#L3
      ssh://git@gitlab.example.org:2222/g/r, abc1234,
      git@github.com-work:o/r.git, abc1234,
      git@github.work:o/r.git, abc1234,
      work:o/r.git, abc1234,
      github.com/o/r, abc1234,
      https://github.com/o/r/archive/v1.zip, abc1234,
      https://github.com/o/r, 1.2.0,
      https://github.com/o/r, 20240101,
      https://github.com/o/r, ,
      , abc1234,
      https://example.org/o/r, abc1234,
      javascript:alert(1)//github.com/o/r, abc1234,
      https://github.com/o/r"><b>, abc1234,
      """;

  @TempDir Path temp;

  @Test
  void linksOnlyWhereItIsSure() throws Exception {
    StringBuilder inserts = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String line : CASES.lines().toList()) {
      String[] fields = line.split(", ?", -1);
      inserts.append(
          "INSERT INTO snapshots (repository, url, revision) VALUES ('%s', nullif(%s, ''), nullif('%s', ''));"
              .formatted(100 + expected.size(), TestResult.literal(fields[0]), fields[1]));
      expected.add(fields[2]);
    }
    inserts.append("INSERT INTO callables (repository, line) SELECT repository, 3 FROM snapshots;");
    Path result = TestResult.write(temp, inserts.toString());
    assertThat(
            TestResult.select(
                "SELECT permalink FROM headline_callables ORDER BY repository", result))
        .isEqualTo(expected);
  }

  @Test
  void aPackagesRowIsCitedByItsVersionAndItsLackOfTestsIsStated() throws Exception {
    Path result =
        TestResult.write(
            temp,
            """
            INSERT INTO snapshots (repository, revision) VALUES ('attrs', '23.1.0'), ('repo', 'abc1234');
            INSERT INTO callables (repository, path, line, text)
            VALUES ('attrs', 'attr/_make.py', 120, 'Callable'), ('repo', 'a.py', 3, 'Callable[[], R]');
            """);
    assertThat(TestResult.select("SELECT citation FROM headline_callables ORDER BY 1", result))
        .containsExactly("\"attrs 23.1.0, attr/_make.py:120\"", "repo/a.py:3");
    assertThat(TestResult.report(result).render(ReportFormat.MD))
        .contains(
            "`attrs 23.1.0, attr/_make.py:120`", "`repo/a.py:3`", "the corpus has no test files")
        .doesNotContain("test files are included");
  }

  @Test
  void theViewsAndTheReportEncodeAPathAlike() throws Exception {
    Path result =
        TestResult.write(
            temp,
            """
            INSERT INTO snapshots (revision, url) VALUES ('abc1234', 'https://github.com/o/r');
            INSERT INTO callables (path, cell) VALUES ('x y/~*(é)%2F+#.py', NULL), ('n.ipynb', 2);
            UPDATE callables SET text = path;
            """);
    List<String> links =
        TestResult.select("SELECT permalink FROM headline_callables ORDER BY path", result);
    String commit = "https://github.com/o/r/blob/abc1234/";
    assertThat(links)
        .containsExactly(commit + "n.ipynb", commit + "x%20y/~%2A%28%C3%A9%29%252F%2B%23.py#L1");
    assertThat(TestResult.report(result).render(ReportFormat.MD))
        .contains(links.get(0) + ")", links.get(1) + ")");
  }
}
