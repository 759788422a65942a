package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.counts.Estimate;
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
      Estimate estimate = part.estimate(measure);
      row.add(estimate.pooled());
      if (hasMeans()) {
        row.add(estimate.mean());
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
