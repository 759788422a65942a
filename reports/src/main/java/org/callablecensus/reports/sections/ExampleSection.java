package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Permalinks;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** A few real rows of each category, before and after. */
final class ExampleSection {
  private static final int PER_CATEGORY = 3;

  private record Candidate(SnapshotCounts snapshot, Example example, int rank, long weight) {}

  private ExampleSection() {}

  static Section of(Panel latest) {
    return new Section(
        "Examples",
        new Paragraph(
            "Examples are short rows picked by a hash of their place, from the large repositories that"
                + " have most of their kind. A type becomes the arrow of PEP 677 or, if it is"
                + " complex, the `hybrid` proposal. Beside a call stands the narrowest type that"
                + " serves its callback, if that is loose or unannotated."),
        table(latest, "annotations", "Annotations, before and after"),
        table(latest, "protocols", "Protocols, before and after"),
        table(latest, "calls", "Calls, and the type that they suggest"));
  }

  private static Table table(Panel latest, String population, String caption) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Label category : Label.CATEGORIES) {
      for (Candidate picked : pick(latest, Query.CATEGORIES.key(population, category.id()))) {
        String rewrite = picked.example.rewrite();
        rows.add(
            List.of(
                category.prose(),
                Prose.code(picked.example.code()),
                rewrite == null ? Prose.text(Cell.NONE) : Prose.code(rewrite),
                place(picked.snapshot, picked.example)));
      }
    }
    List<Column> columns = Column.named("Category", "Before", "After", "Source");
    return new Table("example_" + population, caption, columns, rows);
  }

  /** Every repository's first example comes before any repository's second. */
  private static List<Candidate> pick(Panel latest, Key key) {
    List<Candidate> candidates = new ArrayList<>();
    for (SnapshotCounts snapshot : latest.snapshots()) {
      List<Example> examples = snapshot.examplesOf(key);
      for (int rank = 0; rank < examples.size(); rank++) {
        candidates.add(new Candidate(snapshot, examples.get(rank), rank, snapshot.count(key)));
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::rank).thenComparingLong(c -> -c.weight));
    Set<String> seen = new HashSet<>();
    return candidates.stream().filter(c -> seen.add(c.example.code())).limit(PER_CATEGORY).toList();
  }

  private static Prose place(SnapshotCounts snapshot, Example example) {
    String place = example.place().in(snapshot.repository());
    return Permalinks.of(snapshot)
        .map(links -> Prose.link(place, links.to(example.place())))
        .orElseGet(() -> Prose.code(place));
  }
}
