package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.reports.TestResult.select;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The view {@code needed_types} groups callbacks into types, and decides no need itself. */
class NeededTypesTest {
  private static final String CORPUS =
      """
      INSERT INTO callbacks (repository, line, declared, loose_alias, category, reason) VALUES
        ('alias', 1, 'loose', 'a.Maker', NULL, NULL),
        ('alias', 2, 'loose', 'a.Maker', 'shorthand', 'dynamic'),
        ('alias', 3, 'loose', 'a.Maker', 'complex', 'defaults'),
        ('alias', 4, 'loose', 'a.Maker', 'complex', 'keywords'),
        ('alias', 5, 'loose', 'a.Maker', 'shorthand', 'positional'),
        ('alias', 6, 'loose', 'a.Maker', NULL, NULL),
        ('alias', 7, 'loose', 'a.Unused', NULL, NULL),
        ('alias', 8, 'loose', 'a.Unused', NULL, NULL),
        ('alias', 9, 'loose', NULL, 'complex', 'keywords');

      INSERT INTO files (repository, is_test) VALUES ('fixture', true);
      INSERT INTO callbacks (repository, line, "function", declared, annotation, loose_alias, is_parametrized) VALUES
        ('fixture', 1, 'test_a', 'loose', 'Callable', NULL, false),
        ('fixture', 2, 'T.test_b', 'loose', 'Callable', NULL, false),
        ('fixture', 3, 'test_c', 'loose', 'Callable[..., int]', NULL, false),
        ('fixture', 4, 'test_d', 'loose', 'Callable', NULL, true),
        ('fixture', 5, 'test_e', 'loose', 'Callable', NULL, true),
        ('fixture', 6, 'test_f', 'loose', 'Maker', 'a.Maker', false),
        ('fixture', 7, 'helper', 'loose', 'Maker', 'a.Maker', false);

      INSERT INTO callbacks (repository, line, declared, declared_as, evidence, need, reason, rule,
          shown_path, shown_line, shown_text, spelled_by, spelled_as) VALUES
        ('outgrown', 1, 'precise', 'a.Hook', 'annotation', 'shorthand', 'positional', 'declared',
          'a.py', 1, 'Hook', ['callable'], NULL),
        ('outgrown', 2, 'precise', 'a.Hook', 'annotation', 'complex', 'keywords', 'outgrown',
          'b.py', 30, 'f(key=1)', ['hybrid'], ['(*, key: Any) -> R']);

      INSERT INTO snapshots (repository, method_version) VALUES ('third', 3), ('second', 2);
      INSERT INTO callbacks (repository, line, callback_id, declared, category, reason) VALUES
        ('third', 1, 'named', 'loose', 'paramspec', 'wrapper_keywords'),
        ('third', 2, 'data', 'loose', 'complex', NULL),
        ('second', 1, 'any', 'loose', 'paramspec', NULL);
      INSERT INTO call_sites (repository, callback_id, line, shape, text) VALUES
        ('third', 'named', 7, 'positional', 'f()'), ('third', 'named', 8, 'named', 'f(*a, key=1)'),
        ('third', 'data', 9, 'kwargs', 'f(**data)');
      """;

  @TempDir static Path temp;
  private static Path result;

  @BeforeAll
  static void writeCorpus() throws Exception {
    result = TestResult.write(temp, CORPUS);
  }

  @Test
  void aLooseAliasCountsOnceForEachNeedAndItsUnknownUsesJoinTheFirst() throws Exception {
    assertThat(types("alias", "line, uses, category, reason"))
        .containsExactly(
            "1,4,shorthand,positional", "3,2,complex,keywords", "7,2,,", "9,1,complex,keywords");
  }

  @Test
  void aFixtureHasOneNameAndOneAnnotationAndIsNotParametrized() throws Exception {
    assertThat(types("fixture", "line, uses")).containsExactly("1,2", "3,1", "4,1", "5,1", "6,2");
  }

  @Test
  void aTypeHasTheEvidenceOfTheCallbackThatNeedsMost() throws Exception {
    String columns =
        "line, category, rule, shown_path, shown_line, shown_text, spelled_by[1], len(spelled_as)";

    assertThat(types("outgrown", columns))
        .containsExactly("1,complex,outgrown,b.py,30,f(key=1),hybrid,1");
  }

  @Test
  void olderResultsGetTheirNeedFromWhatTheirMethodRecorded() throws Exception {
    assertThat(types("third", "category, rule, shown_line")).containsExactly("complex,,8", ",,");
    assertThat(types("second", "category")).containsExactly("paramspec");
  }

  private static List<String> types(String repository, String columns) throws Exception {
    return select(
        "SELECT %s FROM needed_types WHERE repository = '%s' ORDER BY line"
            .formatted(columns, repository),
        result);
  }
}
