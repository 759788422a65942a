package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.SILENCED;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.Numbers;

/** Shows where authors silence a type checker at a callback, with an ignore comment or a cast. */
final class SilencedSection {
  static final Key MISFITS = SILENCED.key("calls", "misfit");

  private static final List<String> PLACES = List.of("calls", "arguments", "wrappers");
  private static final int SINCE_METHOD = figure("calls").sinceMethod();
  private static final int MOST_LISTED = 30;

  private SilencedSection() {}

  static Section of(Panel latest) {
    List<Block> blocks = new ArrayList<>();
    if (figure("calls").isCountedIn(latest)) {
      blocks.add(
          new Paragraph(
              "Authors silence a type checker at {} of the calls of callbacks, at {} of the"
                  + " arguments that are given as a callback, and at {} of the wrappers. They do"
                  + " so with a comment such as `# type: ignore`, or with a `cast`.",
              overall(latest, "calls"),
              overall(latest, "arguments"),
              overall(latest, "wrappers")));
      blocks.add(
          new Paragraph(
              "A comment does not count if its error codes are all about something else, such as"
                  + " `attr-defined`. This leaves out {}. A comment with no code counts, though it"
                  + " may be about anything on its line.",
              new Count(
                  latest.count(PLACES.stream().map(p -> SILENCED.key(p, "unrelated")).toList()))));
    }
    blocks.add(byNeed(latest));
    blocks.add(misfits(latest));
    return NotCounted.section(latest, SINCE_METHOD, "Silenced errors", blocks);
  }

  private static Figure figure(String place) {
    return Catalogue.figure("silenced_" + place);
  }

  private static Cell overall(Panel latest, String place) {
    return latest.fraction(SILENCED.share(place, "silenced"));
  }

  private static Table byNeed(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label need : figure("calls").labels()) {
      List<Cell> row = new ArrayList<>(List.of(need.prose()));
      PLACES.forEach(place -> row.add(figure(place).withInterval(latest, need.id())));
      rows.add(row);
    }
    return new Table(
        "silenced",
        "The share that is silenced, by what the callback needs",
        Column.named("Need", "Calls", "Arguments", "Wrappers"),
        rows);
  }

  private static Table misfits(Panel latest) {
    List<List<Cell>> rows = new ArrayList<>();
    for (CitedRow row : CitedRow.behind(latest, MISFITS).stream().limit(MOST_LISTED).toList()) {
      rows.add(
          List.of(Prose.code(row.example().code()), Prose.text(row.example().why()), row.source()));
    }
    long all = latest.count(MISFITS);
    String caption =
        rows.size() == all
            ? "Silenced calls that do not fit their declared type"
            : "%s of the %s silenced calls that do not fit their declared type (census query lists all: FROM rows_silenced WHERE population = 'calls' AND 'misfit' IN items)"
                .formatted(rows.size(), Numbers.count(all));
    return new Table(
        "silenced_misfits", caption, Column.named("Call", "Declaration", "Source"), rows);
  }
}
