package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.render.HtmlMarkup;
import org.callablecensus.reports.render.JsonReport;
import org.callablecensus.reports.render.MarkdownMarkup;
import org.callablecensus.reports.render.Markup;
import org.callablecensus.reports.sections.ReportContents;
import org.callablecensus.reports.store.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs and links depend on the report's keys and anchors. {@code released-keys.json} lists
 * those of release 6df6a5c, which has all the keys of the earlier releases. Never remove one from
 * it.
 */
class ReleasedKeysTest {
  /** Two repositories, labels, a history, two methods, a guessed date and a broken file. */
  private static final String EVERY_OPTIONAL_TABLE =
      """
      INSERT INTO snapshots (repository, as_of, label, date_is_guess, method_version) VALUES
        ('repo', '2020-01-01', 'app', true, 3), ('repo', '2024-01-01', 'app', true, 4),
        ('new', '2024-01-01', NULL, false, 4);
      INSERT INTO files (path, status, message) VALUES ('x.py', 'syntax_error', 'line 1');
      """;

  private static final JsonNode RELEASED = TestResult.json(Resources.text("released-keys.json"));

  @TempDir static Path temp;
  private static ReportContents contents;

  @BeforeAll
  static void readResult() throws Exception {
    try (Results results = Results.open(List.of(TestResult.write(temp, EVERY_OPTIONAL_TABLE)))) {
      contents = new ReportContents(results.count(FileSelection.DEFAULT));
    }
  }

  @Test
  void jsonAndCsvHaveEveryReleasedTableAndColumn() {
    List<String> released = new ArrayList<>();
    for (Map.Entry<String, JsonNode> table : RELEASED.get("tables").properties()) {
      table.getValue().forEach(column -> released.add(table.getKey() + "." + column.asText()));
    }
    for (String format : List.of("json", "csv")) {
      assertThat(
              contents.document(format, null).tables().stream()
                  .flatMap(t -> t.columns().stream().map(column -> t.id() + "." + column.id())))
          .doesNotHaveDuplicates()
          .containsAll(released);
    }
  }

  @Test
  void jsonHasTheNotesOfEveryReleasedSection() {
    JsonNode json = TestResult.json(JsonReport.render(contents.document("json", null)));

    assertThat(names(json.get("notes"))).containsAll(names(RELEASED.get("sections")));
  }

  @Test
  void markdownAndHtmlHaveEveryReleasedAnchor() {
    List<String> anchors = new ArrayList<>();
    RELEASED.get("sections").forEach(anchor -> anchors.add(anchor.asText()));
    names(RELEASED.get("tables")).forEach(table -> anchors.add("report-" + table));
    Document document = contents.document("md", null);

    for (Markup markup : List.of(new MarkdownMarkup(), new HtmlMarkup())) {
      String text = markup.render(document);
      assertThat(anchors).allMatch(anchor -> text.contains(" id=\"" + anchor + "\""));
    }
  }

  @Test
  void theBodyIsEightQuestionsThatOpenWithTheirAnswerAndHaveAtMostTwoTables() {
    List<Section> sections = contents.document("md", null).sections();

    assertThat(sections.subList(1, 9))
        .allSatisfy(
            section -> {
              assertThat(section.title()).endsWith("?");
              assertThat(section.blocks().get(0)).isInstanceOf(Paragraph.class);
              assertThat(section.tables()).hasSizeBetween(1, 2);
            });
    assertThat(sections.get(9).title()).isEqualTo("Appendix");
  }

  private static List<String> names(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }
}
