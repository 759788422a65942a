package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Bootstrap;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Counts.UnparsedFile;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.LocalPaths;
import org.callablecensus.reports.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The report's last section: what was counted and how, and the commands that repeat it. */
final class MethodSection {
  private static final int UNPARSED_SHOWN = 20;

  private final Counts counts;
  private final List<Block> blocks = new ArrayList<>();

  private MethodSection(Counts counts) {
    this.counts = counts;
  }

  static Section of(Counts counts, String format, @Nullable String title) {
    MethodSection method = new MethodSection(counts);
    method.statistics();
    method.corpus();
    method.methods();
    method.files();
    method.unparsedFiles();
    method.troubles();
    method.commands(format, title);
    return new Section("Method", method.blocks);
  }

  private void statistics() {
    blocks.add(
        new Paragraph(
            "Figures count the latest snapshot of each repository, unless they show a trend. A pooled"
                + " share adds up all repositories, so a large one weighs most. A mean is the average of"
                + " the repositories' own shares, over those that have anything to count. A 95% interval"
                + " is a percentile bootstrap from {} resamples of whole repositories, with seed {}. It is"
                + " given where at least {} repositories contribute and their shares differ. Shares that"
                + " make up one whole are rounded together, so that they add up to 100%.",
            new Count(Bootstrap.RESAMPLES),
            new Count(Bootstrap.SEED),
            new Count(Estimate.MIN_REPOSITORIES)));
    if (counts.latest().size() > Bootstrap.MOST_DRAWN) {
      blocks.add(
          new Paragraph(
              "Where more than {} repositories contribute, a resample draws those that weigh much"
                  + " one by one, and the sum of the others from a normal distribution.",
              new Count(Bootstrap.MOST_DRAWN)));
    }
  }

  private void corpus() {
    counts.series().folders().stream()
        .flatMap(folder -> Stream.ofNullable(folder.description()))
        .distinct()
        .forEach(
            text ->
                blocks.add(
                    new Paragraph("The manifest describes the corpus: {}", Prose.text(text))));
    boolean hasGuesses = counts.latest().guessedDates() > 0;
    List<List<Cell>> rows = new ArrayList<>();
    for (SnapshotCounts snapshot : counts.latest().snapshots()) {
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Prose.code(snapshot.repository()),
                  Prose.code(snapshot.label()),
                  Prose.text(snapshot.asOf()),
                  Prose.code(snapshot.origin().revision()),
                  new Count(snapshot.origin().seriesLength()),
                  new Count(snapshot.count(CorpusDescription.FILES)),
                  new Count(snapshot.count(CorpusDescription.LINES))));
      if (hasGuesses) {
        row.add(Prose.text(snapshot.guessedDates() > 0 ? "yes" : "no"));
      }
      rows.add(row);
    }
    List<Column> columns =
        new ArrayList<>(
            Column.named("Repository", "Label", "Date", "Revision", "Snapshots", "Files", "Lines"));
    if (hasGuesses) {
      columns.add(new Column("date_is_guess", "Date is a guess"));
    }
    blocks.add(
        new Table("corpus", "The latest snapshots, and their files that count", columns, rows));
  }

  private void methods() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Counts.Method method : counts.methods()) {
      rows.add(
          List.of(
              new Count(method.version()),
              Prose.text(method.firstDate()),
              Prose.text(method.lastDate())));
    }
    if (rows.size() > 1) {
      List<Column> columns = Column.named("Method", "First date", "Last date");
      blocks.add(new Table("methods", "Methods whose figures are not comparable", columns, rows));
    }
  }

  private void files() {
    blocks.add(
        new Paragraph(
            "{} A file that is left out stands under the first reason that applies.",
            CorpusDescription.selection(counts)));
    Panel latest = counts.latest();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        List.of(
            Prose.text("Counted"), latest.fraction(Catalogue.figure("files").measure("counted"))));
    for (Label reason : Catalogue.words("left_out")) {
      Cell.Fraction share = latest.fraction(Catalogue.figure("files").measure(reason.id()));
      if (share.numerator() > 0) {
        rows.add(List.of(Prose.text("Left out: " + reason.text()), share));
      }
    }
    blocks.add(new Table("files", "Python files found", Column.named("Files", "Share"), rows));
  }

  private void unparsedFiles() {
    List<UnparsedFile> files = counts.unparsedFiles();
    List<List<Cell>> rows = new ArrayList<>();
    for (UnparsedFile file : files.subList(0, Math.min(files.size(), UNPARSED_SHOWN))) {
      rows.add(
          List.of(
              Prose.code(file.repository() + "/" + file.path()),
              Catalogue.word("left_out", file.status()).prose(),
              Prose.text(Example.clip(LocalPaths.hide(file.message())))));
    }
    if (!rows.isEmpty()) {
      String caption =
          rows.size() == files.size()
              ? "Files that could not be parsed"
              : "The first %s of the %s files that could not be parsed"
                  .formatted(rows.size(), Numbers.count(files.size()));
      blocks.add(new Table("unparsed", caption, Column.named("File", "Status", "Cause"), rows));
    }
  }

  private void troubles() {
    for (ResultFolder.Failure failure : counts.failures()) {
      blocks.add(
          new Paragraph(
              "Not read: {}. {}", Prose.code(failure.repository()), Prose.text(failure.message())));
    }
    List<String> warnings = new ArrayList<>();
    counts.series().folders().forEach(folder -> warnings.addAll(folder.warnings()));
    warnings.addAll(counts.series().warnings());
    warnings.stream()
        .map(LocalPaths::hide)
        .distinct()
        .forEach(warning -> blocks.add(new Paragraph("Warning: {}", Prose.text(warning))));
  }

  private void commands(String format, @Nullable String title) {
    List<String> versions =
        counts.series().folders().stream().map(ResultFolder::toolVersion).distinct().toList();
    List<String> methods = counts.methods().stream().map(m -> "" + m.version()).toList();
    if (methods.contains("1")) {
      blocks.add(
          new Paragraph(
              "Method 1 sees only the calls of parameters, of locals and of `self.x`, and counts a"
                  + " callback or protocol as often as overloads, branches and stubs write it."));
    }
    blocks.add(
        new Paragraph(
            "The tables were made by Callable Census {}, with method {}. To reproduce this report:",
            Prose.text(String.join(" and ", versions)),
            Prose.text(methods.isEmpty() ? "unknown" : String.join(" and ", methods))));
    blocks.add(ReproducingCommands.reproducing(counts, format, title));
    if (counts.series().folders().stream().anyMatch(ResultFolder::hasLock)) {
      blocks.add(
          new Paragraph(
              "The sources may have changed since. A result's `corpus.lock.toml` pins each snapshot by"
                  + " its commit or its hash, and names any local folder that cannot be pinned. To count"
                  + " the same code again:"));
      blocks.add(ReproducingCommands.fromLocks(counts));
    }
  }
}
