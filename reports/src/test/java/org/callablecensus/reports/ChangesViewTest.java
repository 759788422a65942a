package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which rows of two snapshots are the same callback, and when that has changed. */
class ChangesViewTest {
  private static final String COLUMNS =
      "INSERT INTO callbacks (as_of, path, \"function\", line, declared, evidence, category) VALUES ";

  @TempDir Path temp;

  @Test
  void aRowHasTheLaterPlaceAndBothSides() throws Exception {
    Path result =
        TestResult.write(
            temp,
            COLUMNS
                + """
                ('2020-01-01', 'a.py', 'run', 3, 'loose', 'calls', 'paramspec'),
                ('2021-01-01', 'a.py', 'run', 4, 'loose', 'signature', 'paramspec'),
                ('2022-01-01', 'a.py', 'run', 9, 'protocol', 'annotation', 'complex');
                """);
    assertThat(TestResult.query("FROM changes", QueryFormat.CSV, result).lines())
        .containsExactly(
            "repository,as_of,path,line,col,cell,function,name,since,declared_before,"
                + "declared_after,evidence_before,evidence_after,category_before,category_after,"
                + "is_class_before,is_class_after,kind,callback_id,callback_id_before,"
                + "suggested_before,path_before,line_before,col_before,cell_before,"
                + "annotation_before,annotation_after,annotation_path_before,annotation_path_after,"
                + "annotation_line_before,annotation_line_after,annotation_cell_before,annotation_cell_after",
            "repo,2022-01-01,a.py,9,1,,run,f,2021-01-01,loose,protocol,signature,annotation,"
                + "paramspec,complex,false,false,parameter,id,id,,a.py,4,1,,,,a.py,a.py,4,9,,");
  }

  @Test
  void aChangeShowsTheAnnotationsThatDecidedAndOverloadsBesideACatchAllAreNone() throws Exception {
    Path result =
        TestResult.write(
            temp,
            """
            INSERT INTO callbacks (as_of, path, line, declared, annotation, is_repeat, has_catch_all) VALUES
              ('2020-01-01', 'a.py', 1, 'loose', 'Callable', false, false),
              ('2021-01-01', 'a.py', 2, 'precise', 'Callable[[], X]', false, true),
              ('2022-01-01', 'a.py', 3, 'loose', 'Callable', false, false),
              ('2023-01-01', 'a.py', 4, 'protocol', 'Hook', false, false),
              ('2023-01-01', 'a.pyi', 5, 'precise', 'Callable[[], X]', true, false),
              ('2023-01-01', 'a.pyi', 6, 'protocol', 'Hook', true, false);
            """);
    assertThat(rows(TestResult.report(result), "example_changes"))
        .singleElement()
        .asString()
        .contains("| repo/a.py:3 on 2022-01-01 | repo/a.pyi:6 on 2023-01-01 | Callable | Hook |");
    assertThat(changes(result)).containsExactly("run a.py:3 loose > a.py:4 protocol");
  }

  @Test
  void anotherCategoryIsAChangeOnlyByAnnotation() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'a.py', 'typed', 1, 'precise', 'annotation', 'shorthand'),
                ('2021-01-01', 'a.py', 'typed', 1, 'precise', 'annotation', 'paramspec'),
                ('2020-01-01', 'a.py', 'called', 2, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'a.py', 'called', 2, 'none', 'calls', 'complex');
                """))
        .containsExactly("typed a.py:1 precise > a.py:1 precise");
  }

  @Test
  void aCallbackThatMissesASnapshotHasNotChanged() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'a.py', 'run', 1, 'loose', 'none', NULL),
                ('2022-01-01', 'a.py', 'run', 1, 'precise', 'annotation', 'shorthand');
                INSERT INTO snapshots (as_of) VALUES ('2021-01-01');
                """))
        .isEmpty();
  }

  @Test
  void aModuleIsTheSameAsAStubAsAPackageAndUnderSrc() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'a.py', 'run', 1, 'none', 'calls', 'shorthand'),
                ('2020-01-01', 'b.py', 'run', 1, 'none', 'calls', 'shorthand'),
                ('2020-01-01', 'c.py', 'run', 1, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'a.PYI', 'run', 1, 'loose', 'none', NULL),
                ('2021-01-01', 'b/__init__.py', 'run', 1, 'loose', 'none', NULL),
                ('2021-01-01', 'src/c.py', 'run', 1, 'loose', 'none', NULL);
                """))
        .containsExactly(
            "run a.py:1 none > a.PYI:1 loose",
            "run b.py:1 none > b/__init__.py:1 loose",
            "run c.py:1 none > src/c.py:1 loose");
  }

  @Test
  void aMoveIsFollowedOnlyFromOneModuleToOne() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'old.py', 'moved', 1, 'none', 'calls', 'shorthand'),
                ('2020-01-01', 'stays.py', 'moved', 1, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'stays.py', 'moved', 1, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'new.py', 'moved', 1, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', 'merged', 2, 'none', 'calls', 'shorthand'),
                ('2020-01-01', 'b.py', 'merged', 2, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'c.py', 'merged', 2, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', 'split', 3, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'b.py', 'split', 3, 'loose', 'none', NULL),
                ('2021-01-01', 'c.py', 'split', 3, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', 'copied', 4, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'a.py', 'copied', 4, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'b.py', 'copied', 4, 'loose', 'none', NULL);
                """))
        .containsExactly("moved old.py:1 none > new.py:1 loose");
  }

  @Test
  void namesakesPairUpInOrderWhileTheirNumberStays() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'a.py', '_', 1, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', '_', 5, 'none', 'calls', 'shorthand'),
                ('2021-01-01', 'a.py', '_', 2, 'loose', 'none', NULL),
                ('2021-01-01', 'a.py', '_', 6, 'precise', 'annotation', 'shorthand'),
                ('2022-01-01', 'a.py', '_', 6, 'precise', 'annotation', 'shorthand');
                """))
        .containsExactly("_ a.py:5 none > a.py:6 precise");
  }

  @Test
  void repeatsElementsResultsAndOtherRepositoriesAreNoChanges() throws Exception {
    assertThat(
            changes(
                """
                ('2020-01-01', 'a.py', 'run', 1, 'loose', 'none', NULL),
                ('2021-01-01', 'a.py', 'run', 2, 'loose', 'none', NULL);
                INSERT INTO callbacks (as_of, declared, is_repeat) VALUES ('2021-01-01', 'precise', true);
                INSERT INTO callbacks (repository, as_of, declared) VALUES ('other', '2021-01-01', 'class');
                INSERT INTO callbacks (as_of, name, kind, declared) VALUES
                  ('2020-01-01', 'e', 'element', 'none'), ('2021-01-01', 'e', 'element', 'loose'),
                  ('2020-01-01', 'r', 'result', 'none'), ('2021-01-01', 'r', 'result', 'loose');
                """))
        .isEmpty();
  }

  @Test
  void overloadsOfTheFirstMethodChangeOnceAlsoAcrossResults() throws Exception {
    Path old =
        TestResult.writeFirstRelease(
            temp.resolve("old"),
            COLUMNS
                + """
                ('2019-01-01', 'a.py', 'run', 1, 'none', 'calls', 'shorthand'),
                ('2020-01-01', 'a.py', 'run', 1, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', 'run', 3, 'loose', 'none', NULL),
                ('2020-01-01', 'a.py', 'run', 5, 'none', 'calls', 'shorthand');
                """);
    Path recent =
        TestResult.write(
            temp.resolve("new"),
            COLUMNS + "('2021-01-01', 'a.py', 'run', 7, 'precise', 'annotation', 'shorthand');");
    assertThat(changes(old, recent))
        .containsExactly("run a.py:1 none > a.py:3 loose", "run a.py:3 loose > a.py:7 precise");
  }

  private List<String> changes(String values) throws Exception {
    return changes(TestResult.write(temp, COLUMNS + values));
  }

  private static List<String> changes(Path... folders) throws IOException {
    String sql =
        """
        SELECT format('{} {}:{} {} > {}:{} {}', "function", path_before, line_before,
          declared_before, path, line, declared_after)
        FROM changes ORDER BY ALL
        """;
    return TestResult.query(sql, QueryFormat.CSV, folders).lines().skip(1).toList();
  }
}
