package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.reports.TestResult.rows;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each proposal gains over today's Callable, and the page that makes one proposal's case. */
class ProposalGainTest {
  /**
   * Seven declared types need more than today's Callable. PEP 821 spells five, in three
   * repositories: a protocol with two uses, three loose types of which one is in a test, and an
   * outgrown one. It misses a protocol with overloads, and one whose second use needs a name. The
   * other callbacks are no gain: one is spelled today, one is unknown, and one has no annotation.
   */
  private static final String TYPES =
      """
      INSERT INTO snapshots (repository, revision, url) VALUES
        ('a', 'abc1234', 'https://github.com/o/a'), ('b', '23.1.0', NULL), ('c', NULL, NULL), ('d', NULL, NULL);
      INSERT INTO files (repository, path, is_test) VALUES ('c', 'test_c.py', true);
      INSERT INTO protocols (repository, path, line, name) VALUES ('a', 'src/a/types.py', 3, 'Hook');
      INSERT INTO spellings (repository, path, line, subject, proposal, text) VALUES
        ('a', 'src/a/types.py', 3, 'protocol', 'protocol', 'class F(Protocol): def __call__(self, *, key: int) -> R: ...'),
        ('a', 'src/a/types.py', 3, 'protocol', 'mine', NULL);
      INSERT INTO callbacks (repository, path, line, declared, declared_as, annotation, rule, reason, spelled_by) VALUES
        ('a', 'a.py', 1, 'protocol', 'a.types.Hook', 'Hook', 'declared', 'keywords', ['hybrid', 'mine', 'protocol', 'unpack']),
        ('a', 'a.py', 2, 'protocol', 'a.types.Hook', 'Hook', 'declared', 'keywords', ['hybrid', 'mine', 'protocol', 'unpack']),
        ('a', 'a.py', 3, 'loose', NULL, 'Callable', 'keyword_calls', 'keywords', ['hybrid', 'protocol', 'unpack']),
        ('a', 'a.py', 4, 'loose', NULL, 'Callable[..., S]', 'keyword_calls', 'keywords', ['hybrid', 'protocol', 'unpack']),
        ('b', 'b.py', 5, 'precise', NULL, 'Callable[[], R]', 'outgrown', 'keywords', ['hybrid', 'protocol', 'unpack']),
        ('c', 'test_c.py', 6, 'loose', NULL, 'Callable', 'keyword_calls', 'keywords', ['hybrid', 'protocol', 'unpack']),
        ('d', 'd.py', 7, 'protocol', 'd.Many', 'Many', 'declared', 'overloads', ['protocol']),
        ('d', 'd.py', 8, 'protocol', 'd.Named', 'Named', 'declared', 'keywords', ['hybrid', 'protocol', 'unpack']),
        ('d', 'd.py', 9, 'protocol', 'd.Named', 'Named', 'declared', 'keywords', ['hybrid', 'protocol']),
        ('d', 'd.py', 10, 'protocol', 'd.Plain', 'Plain', 'names_unused', 'positional', ['callable', 'hybrid', 'protocol', 'unpack']),
        ('d', 'd.py', 11, 'loose', NULL, 'Callable', NULL, NULL, NULL),
        ('d', 'd.py', 12, 'none', NULL, NULL, 'keyword_calls', 'keywords', ['hybrid', 'protocol', 'unpack']);
      UPDATE callbacks SET callback_id = line, category = 'complex',
        need = CASE WHEN reason = 'positional' THEN 'shorthand' WHEN reason IS NOT NULL THEN 'complex' END,
        shown_path = path, shown_line = 20 + line, shown_text = 'f(key=' || line || ')',
        spelled_as = list_transform(spelled_by, lambda p: if(p = 'unpack',
          'Callable[[Unpack[K]], R]; class K(TypedDict, closed=True): key: int; other: Literal["a; b"]', p));
      INSERT INTO call_sites (repository, path, line, callback_id, text, shape, fits, silenced) VALUES
        ('a', 'a.py', 30, '2', 'hook( key=2, )', 'named', true, NULL),
        ('a', 'a.py', 29, '2', 'hook()', 'positional', true, NULL),
        ('b', 'b.py', 25, '5', 'f(key=5)', 'named', false, 'type: ignore[call-arg]'),
        ('b', 'b.py', 26, '5', 'f(1)', 'positional', false, 'type: ignore');
      """;

  @TempDir static Path temp;
  private static Report report;

  @BeforeAll
  static void readResult() throws Exception {
    report = TestResult.report(TestResult.write(temp.resolve("result"), TYPES));
  }

  @Test
  void eachProposalHasARowWhoseKindsAddUpToItsGain() {
    assertThat(rows(report, "proposal_gain"))
        .hasSize(11)
        .contains(
            "unpack | PEP 821's Unpack | 71.4% (5/7) | 3 | 1 | 3 | 1 | 1",
            "protocol | A callback protocol | 100.0% (7/7) | 4 | 3 | 3 | 1 | 1",
            "shorthand | PEP 677's arrow | 0.0% (0/7) | 0 | 0 | 0 | 0 | 0");
  }

  @Test
  void aUsersProposalCountsOnlyInTheSnapshotsThatWereSpelledInIt() {
    assertThat(rows(report, "proposal_gain"))
        .contains("mine | Another proposal | 33.3% (1/3) | 1 | 1 | 0 | 0 | 0");
    assertThat(report.renderProposal(ReportFormat.MD, "mine"))
        .contains("The figures below cover 1 of these repositories.");
  }

  @Test
  void theCaseStatesTheGainTheMissesAndTheSilencedErrors() {
    assertThat(report.renderProposal(ReportFormat.MD, "unpack").replaceAll(" +", " "))
        .contains("4 repositories", "9 types", "cannot spell 7 of these types (77.8%)")
        .contains(
            "5 of those 7 (71.4%), in 3 of the 4 repositories",
            "Without test files, it gains 4 types")
        .contains(
            "`a` alone has 3 of the 5",
            "those 7 types come from only 4 repositories",
            "Test files are present in only 1 of the")
        .contains("| Overloads | 1 | `d/d.py:7` |", "a name or a default | 1 | `d/d.py:9` |")
        .contains("at 2 calls that do not fit", "1 of them would fit: see `b 23.1.0, b.py:25`")
        .contains("No version or commit is known for 2 of the repositories")
        .doesNotContain("\n#", "<a id");
  }

  @Test
  void anExampleShowsTodaysTextTheCallAndTheNewSpellingWithLinks() {
    String commit = "https://github.com/o/a/blob/abc1234/";
    assertThat(report.renderProposal(ReportFormat.RST, "unpack").replaceAll("\n+", "\n"))
        .contains(commit + "src/a/types.py#L3>`__", commit + "a.py#L30>`__")
        .contains(
            """
                # Today
                class Hook(Protocol):
                    def __call__(self, *, key: int) -> R: ...
                # The code that shows the need
                hook(key=2)
                # With the proposal
                class K(TypedDict, closed=True):
                    key: int
                    other: Literal["a; b"]
                Callable[[Unpack[K]], R]
            """);
  }

  @Test
  void restructuredTextIsFilledToTheWidthThatPepsHave() {
    assertThat(report.renderProposal(ReportFormat.RST, "unpack").lines())
        .filteredOn(line -> !line.startsWith(" ") && !line.contains("<https://"))
        .allMatch(line -> line.length() <= 79);
  }

  @Test
  void everyRepositoryGivesAnExampleBeforeAnyGivesASecond() {
    List<String> sources =
        TestResult.json(report.renderProposal(ReportFormat.JSON, "unpack"))
            .requiredAt("/tables/case_examples/rows")
            .findValues("source")
            .stream()
            .map(cell -> cell.get("text").asText().substring(0, 1))
            .toList();
    assertThat(sources).hasSize(5);
    assertThat(sources.subList(0, 3)).containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void theCaseComesInEveryTextFormatAndOnlyForAKnownProposal() {
    for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.HTML))) {
      assertThat(report.renderProposal(format, "unpack"))
          .as(format.name())
          .containsIgnoringWhitespaces("Outgrown types repaired", "4 repositories");
    }
    assertThatThrownBy(() -> report.renderProposal(ReportFormat.MD, "pep821"))
        .hasMessageStartingWith("these results have no proposal 'pep821'. They have: callable, ");
  }

  @Test
  void anOlderResultSaysThatItDidNotCountThis() throws Exception {
    Report old =
        TestResult.report(
            TestResult.write(
                temp.resolve("old"),
                """
                INSERT INTO snapshots (method_version) VALUES (3);
                INSERT INTO callbacks (declared, reason) VALUES ('loose', 'keywords');
                INSERT INTO call_sites DEFAULT VALUES;
                """));
    for (String table : List.of("proposal_gain", "silenced", "silenced_misfits")) {
      assertThat(rows(old, table))
          .isNotEmpty()
          .allMatch(row -> row.endsWith("not counted | not counted"));
    }
    assertThat(old.renderProposal(ReportFormat.MD, "unpack"))
        .contains("is not counted in these results")
        .doesNotContain("%");
  }
}
