package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.CATEGORIES;
import static org.callablecensus.reports.counts.Query.FORMS;
import static org.callablecensus.reports.counts.Query.SIZES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.Columns;
import org.callablecensus.reports.text.Numbers;
import org.callablecensus.reports.text.Printable;

/** The one screen with which a run ends. */
public final class Summary {
  private static final int UNPARSED_SHOWN = 3;

  private Summary() {}

  public static String of(Counts counts, Path folder) {
    Panel latest = counts.latest();
    List<String> lines = new ArrayList<>();
    lines.add("Counted " + CorpusDescription.corpus(counts) + ".");
    lines.add("");
    lines.addAll(shares(latest));
    lines.add("");
    Fraction loose = latest.fraction(FORMS.share("annotations", "loose"));
    if (loose.denominator() > 0) {
      lines.add("Loose annotations, counted as shorthand: " + loose.plain());
    }
    long classCalls =
        latest.count(Query.CALL_SHAPES.key("declared", "class"))
            + latest.count(Query.CALL_SHAPES.key("undeclared", "class"));
    if (classCalls > 0) {
      lines.add("Calls of classes, counted apart: " + Numbers.count(classCalls));
    }
    lines.add(leftOut(latest));
    counts.unparsedFiles().stream()
        .limit(UNPARSED_SHOWN)
        .map(file -> "  " + file.repository() + "/" + file.path() + ": " + file.message())
        .forEach(line -> lines.add(Example.clip(line)));
    for (ResultFolder.Failure failure : counts.failures()) {
      lines.add("Not read: " + failure.repository() + ": " + failure.message());
    }
    lines.add("");
    lines.add("Report:    " + folder.resolve("report.md"));
    lines.add("Dashboard: " + folder.resolve("index.html"));
    lines.add("Tables:    " + folder.resolve("tables"));
    return String.join("\n", lines.stream().map(Printable::line).toList()) + "\n";
  }

  /** The total stands once in each row, so that large counts still fit 80 columns. */
  private static List<String> shares(Panel latest) {
    List<String> header = new ArrayList<>(List.of("", "Total"));
    Label.CATEGORIES.forEach(category -> header.add(category.text()));
    List<List<String>> rows = new ArrayList<>();
    for (Label population : Label.POPULATIONS) {
      long total = latest.count(CATEGORIES.key(population.id(), Key.ALL));
      List<String> row = new ArrayList<>(List.of(population.text(), Numbers.count(total)));
      for (Label category : Label.CATEGORIES) {
        Fraction share = latest.fraction(CATEGORIES.share(population.id(), category.id()));
        String percent = total == 0 ? Cell.NONE : Numbers.percent(share.value());
        row.add(
            "  " + Numbers.count(share.numerator()) + " ".repeat(7 - percent.length()) + percent);
      }
      rows.add(row);
    }
    Columns layout = new Columns(header, rows, column -> column > 0);
    rows.add(0, header);
    return rows.stream().map(row -> layout.line(row).stripTrailing()).toList();
  }

  private static String leftOut(Panel latest) {
    List<String> reasons = new ArrayList<>();
    for (Label reason : Label.REASONS) {
      long files = latest.count(SIZES.key("files", reason.id()));
      if (files > 0) {
        reasons.add(reason.text() + " " + Numbers.count(files));
      }
    }
    long found = latest.count(SIZES.key("files", Key.ALL));
    return reasons.isEmpty()
        ? "Files left out: none"
        : "Files left out: %s of %s (%s)"
            .formatted(
                Numbers.count(found - latest.count(CorpusDescription.FILES)),
                Numbers.count(found),
                String.join(", ", reasons));
  }
}
