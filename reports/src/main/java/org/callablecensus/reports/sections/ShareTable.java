package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** Builds a table in which each share stands pooled and, for several repositories, as a mean. */
final class ShareTable {
  private final Panel panel;
  private final List<Column> columns;
  private final List<List<Cell>> rows = new ArrayList<>();

  /** Starts a table with the columns that name its rows. */
  ShareTable(Panel panel, String... labels) {
    this.panel = panel;
    this.columns = new ArrayList<>(Column.named(labels));
  }

  /** A table with a row for each part of one of the catalogue's figures. */
  static ShareTable of(Panel panel, String heading, String figure) {
    return new ShareTable(panel, heading).share().parts(figure);
  }

  /** Some columns, and then one for each category. */
  static List<Column> categoryColumnsAfter(String... titles) {
    List<Column> columns = new ArrayList<>(Column.named(titles));
    Catalogue.words("categories").forEach(category -> columns.add(category.column()));
    return columns;
  }

  /** Adds the columns of a table that has one share in each row. */
  ShareTable share() {
    return columns(
        new Column("share", hasMeans() ? "Pooled" : "Share"),
        new Column("mean", "Mean over repositories"));
  }

  /** Adds the columns of one of several shares in each row. */
  ShareTable share(String title) {
    Column pooled = new Column(title);
    return columns(pooled, new Column(pooled.id() + "_mean", title + ", mean"));
  }

  /** Adds a row for each part of the first figure, with a share of each figure. */
  ShareTable parts(String... figures) {
    return parts(Catalogue.figure(figures[0]).labels(), figures);
  }

  /** Adds a row for each of these parts, with a share of each figure. */
  ShareTable parts(List<Label> parts, String... figures) {
    parts.forEach(part -> row(part.text(), measures(part.id(), figures)));
    return this;
  }

  /** Adds a row for each part of a figure, in a table whose first column names a group of rows. */
  ShareTable group(Prose name, String key) {
    Figure figure = Catalogue.figure(key);
    figure.labels().forEach(part -> row(List.of(name, part.prose()), figure.measure(part.id())));
    return this;
  }

  /** Adds a row for a figure that has no parts, under the figure's title. */
  ShareTable figure(String key) {
    Figure figure = Catalogue.figure(key);
    return row(figure.title(), figure.measure());
  }

  /** The same part of each of several figures. */
  static Measure[] measures(String part, String... figures) {
    return Stream.of(figures)
        .map(key -> Catalogue.figure(key).measure(part))
        .toArray(Measure[]::new);
  }

  ShareTable row(String label, Measure... measures) {
    return row(List.of(Prose.of(label)), measures);
  }

  ShareTable row(List<? extends Cell> labels, Measure... measures) {
    return row(panel, labels, measures);
  }

  /** Adds a row about some of the table's repositories. */
  ShareTable row(Panel part, List<? extends Cell> labels, Measure... measures) {
    List<Cell> row = new ArrayList<>(labels);
    for (Measure measure : measures) {
      row.add(part.withInterval(measure));
      if (hasMeans()) {
        row.add(part.estimate(measure).mean());
      }
    }
    rows.add(row);
    return this;
  }

  Table build(String id, String caption) {
    return new Table(id, caption, columns, rows);
  }

  private ShareTable columns(Column pooled, Column mean) {
    columns.add(pooled);
    if (hasMeans()) {
      columns.add(mean);
    }
    return this;
  }

  private boolean hasMeans() {
    return panel.size() > 1;
  }
}
