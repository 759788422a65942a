package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.SIZES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Counts.UnparsedFile;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Snapshot;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.store.ResultFolder;
import org.callablecensus.reports.text.Numbers;

/** All that a reader needs to check the figures or to get them again. */
public final class MethodSection {
  private static final int UNPARSED_SHOWN = 20;

  private final Counts counts;
  private final List<Block> blocks = new ArrayList<>();

  private MethodSection(Counts counts) {
    this.counts = counts;
  }

  public static Section of(Counts counts, String format) {
    MethodSection method = new MethodSection(counts);
    method.statistics();
    method.corpus();
    method.files();
    method.unparsedFiles();
    method.troubles();
    method.commands(format);
    return new Section("Method", method.blocks);
  }

  private void statistics() {
    blocks.add(
        new Paragraph(
            "Every figure but a trend counts the latest snapshot of each repository. A pooled share"
                + " adds up all repositories, so a large one weighs most. A mean is the average of"
                + " the repositories' own shares, over those that have anything to divide. CI is a"
                + " 95% percentile bootstrap interval from {} resamples of whole repositories, with"
                + " seed {}. It is given where at least {} repositories contribute and their shares"
                + " differ. It shows how much a figure depends on the choice of repositories, and"
                + " does not make them a random sample of Python code.",
            new Count(Estimate.RESAMPLES),
            new Count(Estimate.SEED),
            new Count(Estimate.MIN_REPOSITORIES)));
  }

  private void corpus() {
    Map<String, Long> snapshots =
        counts.snapshots().stream()
            .collect(Collectors.groupingBy(Snapshot::repository, Collectors.counting()));
    List<List<Cell>> rows = new ArrayList<>();
    for (Snapshot snapshot : counts.latest().snapshots()) {
      rows.add(
          List.of(
              Prose.code(snapshot.repository()),
              Prose.code(snapshot.label()),
              Prose.text(snapshot.asOf()),
              Prose.code(snapshot.revision()),
              new Count(snapshots.getOrDefault(snapshot.repository(), 0L)),
              new Count(snapshot.count(CorpusDescription.FILES)),
              new Count(snapshot.count(CorpusDescription.LINES))));
    }
    List<Column> columns =
        Column.named("Repository", "Label", "Date", "Revision", "Snapshots", "Files", "Lines");
    blocks.add(
        new Table("corpus", "The latest snapshots, and their files that count", columns, rows));
  }

  private void files() {
    blocks.add(
        new Paragraph(
            "{} A file that is left out stands under the first reason that applies.",
            CorpusDescription.selection(counts)));
    Panel latest = counts.latest();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(Prose.text("Counted"), latest.fraction(SIZES.share("files", "counted"))));
    for (Label reason : Label.REASONS) {
      Cell.Fraction share = latest.fraction(SIZES.share("files", reason.id()));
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
              Prose.code(file.status()),
              Prose.text(Example.clip(file.message()))));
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
    counts.folders().forEach(folder -> warnings.addAll(folder.warnings()));
    warnings.addAll(counts.conflicts());
    warnings.stream()
        .distinct()
        .forEach(warning -> blocks.add(new Paragraph("Warning: {}", Prose.text(warning))));
  }

  private void commands(String format) {
    List<String> versions =
        counts.folders().stream().map(ResultFolder::toolVersion).distinct().toList();
    blocks.add(
        new Paragraph(
            "The tables were made by Callable Census {}. To reproduce this report:",
            Prose.text(String.join(" and ", versions))));
    blocks.add(Commands.reproducing(counts, format));
  }
}
