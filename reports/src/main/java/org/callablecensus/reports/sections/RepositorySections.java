package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.Trend;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Cell.PerThousand;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The sections that split the corpus: by repository, by label and by date. */
final class RepositorySections {
  private static final List<Column> ANNOTATION_COLUMNS =
      concat(
          ShareTable.categoryColumnsAfter(),
          List.of(
              new Column("Loose"),
              new Column("per_thousand_lines", "Per 1,000 lines"),
              new Column("Protocols")));

  private static final List<Column> HEADLINE_COLUMNS =
      concat(
          columns("written", Catalogue.words("categories")),
          columns("needed", Catalogue.words("needs")));

  private RepositorySections() {}

  static Section repositories(Panel latest) {
    List<List<Cell>> annotations = new ArrayList<>();
    List<List<Cell>> headlines = new ArrayList<>();
    List<List<Cell>> calls = new ArrayList<>();
    for (SnapshotCounts snapshot : latest.snapshots()) {
      Panel one = latest.part(List.of(snapshot));
      List<Cell> name = List.of(Prose.code(snapshot.repository()));
      annotations.add(concat(name, annotations(one)));
      headlines.add(concat(name, headlines(one)));
      calls.add(concat(name, parts(one, "calls")));
    }
    List<Column> name = Column.named("Repository");
    return new Section(
        "Repositories",
        new Table(
            "repository_headlines",
            "The two headlines in each repository",
            concat(name, HEADLINE_COLUMNS),
            headlines),
        new Table(
            "repository_annotations",
            "Annotations in each repository",
            concat(name, ANNOTATION_COLUMNS),
            annotations),
        new Table(
            "repository_calls",
            "Calls in each repository",
            ShareTable.categoryColumnsAfter("Repository"),
            calls));
  }

  /** The section by label, or none if no repository has a label. */
  static List<Section> labels(Panel latest) {
    if (latest.where(snapshot -> snapshot.label() != null).size() == 0) {
      return List.of();
    }
    ShareTable table =
        new ShareTable(latest, "Label", "Category").share("Annotations").share("Calls");
    ShareTable headlines =
        new ShareTable(latest, "Label", "Category").share("As written").share("As needed");
    Map<String, List<SnapshotCounts>> labels =
        new TreeMap<>(
            latest.snapshots().stream().collect(Collectors.groupingBy(RepositorySections::label)));
    for (Map.Entry<String, List<SnapshotCounts>> members : labels.entrySet()) {
      String label = members.getKey();
      Panel group = latest.part(members.getValue());
      Prose name = label.isEmpty() ? Prose.text("No label") : Prose.code(label);
      for (Label category : Catalogue.words("needs")) {
        headlines.row(
            group,
            List.of(name, category.prose()),
            ShareTable.measures(category.id(), "written", "needed"));
      }
      for (Label category : Catalogue.words("categories")) {
        table.row(
            group,
            List.of(name, category.prose()),
            ShareTable.measures(category.id(), "annotations", "calls"));
      }
    }
    return List.of(
        new Section(
            "Labels",
            headlines.build("label_headlines", "The two headlines under each label"),
            table.build("labels", "Categories under each label")));
  }

  /** The details for "How has this changed?" */
  static List<Block> answer(Counts counts) {
    if (!counts.hasHistory()) {
      return List.of();
    }
    Trend history = counts.history();
    List<Block> blocks = new ArrayList<>();
    CorpusDescription.trendCaveats(counts).forEach(caveat -> blocks.add(new Paragraph(caveat)));
    SinceLastDate.of(counts).ifPresent(since -> blocks.add(since.table()));
    blocks.add(
        new Paragraph(
            "The next table counts every repository at each date, with its latest snapshot on or"
                + " before that date. A share can therefore move just because a repository joined."));
    List<List<Cell>> headlines = new ArrayList<>();
    history
        .timeline()
        .forEach(
            (day, panel) ->
                headlines.add(
                    concat(List.of(Prose.text(day), new Count(panel.size())), headlines(panel))));
    blocks.add(
        new Table(
            "headline_trend",
            "The two headlines over time",
            concat(Column.named("Date", "Repositories"), HEADLINE_COLUMNS),
            headlines));
    return blocks;
  }

  /** The section over time, or none if no repository has several snapshots. */
  static List<Section> trend(Counts counts) {
    if (!counts.hasHistory()) {
      return List.of();
    }
    Trend history = counts.history();
    Panel first = history.timeline().values().iterator().next();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "At each date, every repository stands with its latest snapshot on or before that"
                + " date. Shares are pooled."));
    CorpusDescription.trendCaveats(counts).forEach(caveat -> blocks.add(new Paragraph(caveat)));
    blocks.add(trend("trend", "Annotations over time", history, snapshot -> true));
    if (first.size() < counts.latest().size()) {
      Set<String> founders =
          first.snapshots().stream().map(SnapshotCounts::repository).collect(Collectors.toSet());
      blocks.add(
          new Paragraph(
              "Repositories join along the way, which moves a share though no habit has changed."
                  + " The constant panel keeps only those that are there from the first date."));
      blocks.add(
          trend(
              "trend_panel",
              "Annotations in the constant panel",
              history,
              snapshot -> founders.contains(snapshot.repository())));
    }
    return List.of(new Section("Over time", blocks));
  }

  private static Table trend(
      String id, String caption, Trend history, Predicate<SnapshotCounts> test) {
    boolean hasGuesses = history.hasGuessedDates();
    List<List<Cell>> rows = new ArrayList<>();
    history
        .timeline()
        .forEach(
            (day, everyone) -> {
              Panel panel = everyone.where(test);
              List<Cell> row =
                  concat(List.of(Prose.text(day), new Count(panel.size())), annotations(panel));
              if (hasGuesses) {
                row.add(new Count(panel.guessedDates()));
              }
              rows.add(row);
            });
    List<Column> columns = concat(Column.named("Date", "Repositories"), ANNOTATION_COLUMNS);
    if (hasGuesses) {
      columns.add(new Column("Guessed dates"));
    }
    return new Table(id, caption, columns, rows);
  }

  private static List<Column> columns(String headline, List<Label> categories) {
    return categories.stream()
        .map(c -> new Column(headline + "_" + c.id(), c.text() + ", as " + headline))
        .toList();
  }

  private static List<Cell> headlines(Panel panel) {
    return concat(parts(panel, "written"), parts(panel, "needed"));
  }

  private static List<Cell> annotations(Panel panel) {
    Fraction density = panel.fraction(Catalogue.figure("density").measure());
    return concat(
        parts(panel, "annotations"),
        List.of(
            panel.fraction(Catalogue.figure("loose").measure()),
            new PerThousand(density.numerator(), density.denominator()),
            new Count(panel.count(CATEGORIES.key("protocols", Key.ALL)))));
  }

  private static List<Cell> parts(Panel panel, String key) {
    Figure figure = Catalogue.figure(key);
    return figure.labels().stream().<Cell>map(part -> figure.fraction(panel, part.id())).toList();
  }

  private static String label(SnapshotCounts snapshot) {
    return Objects.requireNonNullElse(snapshot.label(), "");
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
