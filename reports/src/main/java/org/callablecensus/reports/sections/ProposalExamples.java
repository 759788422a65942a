package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Listing;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** Five of the types that a proposal gains, each with its new spelling and its evidence. */
final class ProposalExamples {
  private static final int WANTED = 5;

  /** {@code isCalled} marks a type outside tests that has a call of its own. */
  private record Candidate(Label kind, CitedRow row, boolean isCalled) {
    Example example() {
      return row.example();
    }

    int length() {
      return example().code().length() + String.valueOf(example().rewrite()).length();
    }
  }

  private final List<Candidate> chosen = new ArrayList<>();

  ProposalExamples(Gain gain) {
    List<Candidate> candidates = new ArrayList<>();
    for (Label kind : Catalogue.words("gain_kinds")) {
      for (String item : List.of("called_", "direct_")) {
        CitedRow.behind(gain.panel(), gain.key(item + kind.id()))
            .forEach(row -> candidates.add(new Candidate(kind, row, item.equals("called_"))));
      }
    }
    while (chosen.size() < WANTED) {
      Optional<Candidate> next = candidates.stream().min(preference(gain));
      if (next.isEmpty()) {
        break;
      }
      Candidate best = next.get();
      chosen.add(best);
      candidates.removeIf(
          other ->
              other.row.snapshot() == best.row.snapshot()
                  && other.example().equals(best.example()));
    }
  }

  /**
   * Prefers, in this order: a repository that has no example yet, a type with a call, a kind of
   * gain that has no example yet, a rare kind, and short text.
   */
  private Comparator<Candidate> preference(Gain gain) {
    return Comparator.<Candidate>comparingLong(
            next ->
                chosen.stream().filter(old -> old.row.snapshot() == next.row.snapshot()).count())
        .thenComparing(next -> !next.isCalled)
        .thenComparingLong(
            next -> chosen.stream().filter(old -> old.kind.equals(next.kind)).count())
        .thenComparingLong(next -> gain.count("gained_" + next.kind.id()))
        .thenComparingInt(Candidate::length);
  }

  List<Block> listings() {
    List<Block> blocks = new ArrayList<>();
    if (!chosen.isEmpty()) {
      blocks.add(
          new Paragraph(
              "Examples follow. Each new spelling has only what the code shows to be needed: it drops a parameter's name if no call uses that name, and it has `Any` for each type that the census does not infer. It spells the callable alone, without any union around it."));
    }
    for (Candidate candidate : chosen) {
      Example example = candidate.example();
      Example.Shown shown = example.shown();
      blocks.add(
          new Paragraph(
              "From {}. {}{}",
              candidate.row.source(),
              Prose.of(String.valueOf(candidate.kind.explanation())),
              shown == null
                  ? Prose.EMPTY
                  : Prose.of(" The need shows at {}.", shownSource(candidate))));
      List<String> lines = new ArrayList<>(List.of("# Today"));
      lines.addAll(PythonLayout.lines(example.code()));
      if (shown != null) {
        lines.add("# The code that shows the need");
        lines.addAll(PythonLayout.call(shown.text()));
      }
      if (example.rewrite() != null) {
        lines.add("# With the proposal");
        lines.addAll(PythonLayout.lines(example.rewrite()));
      }
      blocks.add(new Listing(lines));
    }
    return blocks;
  }

  Table table() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Candidate candidate : chosen) {
      Example example = candidate.example();
      Example.Shown shown = example.shown();
      rows.add(
          List.of(
              candidate.kind.prose(),
              Prose.code(example.code()),
              Prose.code(example.rewrite()),
              candidate.row.source(),
              Prose.code(shown == null ? null : shown.text()),
              shownSource(candidate)));
    }
    List<Column> columns =
        Column.named("Gain", "Today", "Proposed", "Source", "Call", "Call source");
    return new Table(
        "case_examples", "Examples of the types that the proposal gains", columns, rows);
  }

  private static Prose shownSource(Candidate candidate) {
    Example.Shown shown = candidate.example().shown();
    return shown == null ? Prose.EMPTY : candidate.row.snapshot().cite(shown.place());
  }
}
