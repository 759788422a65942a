package org.callablecensus.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.dashboard.Dashboard;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.render.CsvReport;
import org.callablecensus.reports.render.JsonReport;
import org.callablecensus.reports.render.LatexMarkup;
import org.callablecensus.reports.render.MarkdownMarkup;
import org.callablecensus.reports.render.RstMarkup;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.ProposalCase;
import org.callablecensus.reports.sections.ReportContents;
import org.callablecensus.reports.sections.TerminalSummary;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** The figures of a result, computed once and written in any format. */
public final class Report {
  private final Counts counts;
  private final ReportContents contents;
  private final @Nullable String title;

  private Report(Counts counts, ReportContents contents, @Nullable String title) {
    this.counts = counts;
    this.contents = contents;
    this.title = title;
  }

  /**
   * Runs the queries. The report stays usable after {@code results} is closed.
   *
   * @throws ResultException if a table cannot be read
   */
  public static Report of(Results results, FileSelection selection) throws ResultException {
    Counts counts = results.count(selection);
    return new Report(counts, new ReportContents(counts), null);
  }

  /** The same report under another title. */
  public Report titled(String newTitle) {
    return new Report(counts, contents, Printable.line(newTitle.strip()));
  }

  /** The whole report in one format. */
  public String render(ReportFormat format) {
    Document document = document(format);
    return switch (format) {
      case MD -> new MarkdownMarkup().render(document);
      case RST -> new RstMarkup().render(document);
      case LATEX -> new LatexMarkup().render(document);
      case CSV -> CsvReport.render(document.tables(), false);
      case JSON -> JsonReport.render(document);
      case HTML -> Dashboard.render(counts, document);
    };
  }

  /**
   * Only the tables with these keys, each with its corpus and date.
   *
   * @throws IllegalArgumentException for a key that this report lacks, and for HTML
   */
  public String render(ReportFormat format, List<String> keys) {
    Document whole = document(format);
    List<Table> tables = contents.excerpt(whole, keys);
    return switch (format) {
      case MD -> new MarkdownMarkup().render(tables);
      case RST -> new RstMarkup().render(tables);
      case LATEX -> new LatexMarkup().render(tables);
      case CSV -> CsvReport.render(tables, true);
      case JSON -> JsonReport.render(whole.title(), tables);
      case HTML ->
          throw new IllegalArgumentException("single tables come as md, rst, latex, csv or json.");
    };
  }

  /**
   * The case for one proposal, on about a page: the corpus, the proposal's gain over today's {@code
   * Callable}, what it cannot spell, the silenced errors that it removes, and examples.
   *
   * @throws IllegalArgumentException for a proposal that the results lack, and for HTML
   */
  public String renderProposal(ReportFormat format, String proposal) {
    List<Block> blocks = ProposalCase.of(counts, proposal, format.name().toLowerCase(Locale.ROOT));
    Document forPrograms =
        new Document(
            title == null ? "The case for " + proposal : title,
            List.of(),
            List.of(new Section("Case", blocks)));
    return switch (format) {
      case MD -> new MarkdownMarkup().render(title, blocks);
      case RST -> RstMarkup.filled().render(title, blocks);
      case LATEX -> new LatexMarkup().render(title, blocks);
      case CSV ->
          CsvReport.render(
              contents.excerpt(forPrograms, forPrograms.tables().stream().map(Table::id).toList()),
              true);
      case JSON -> JsonReport.render(forPrograms);
      case HTML ->
          throw new IllegalArgumentException(
              "a proposal's case comes as md, rst, latex, csv or json.");
    };
  }

  private Document document(ReportFormat format) {
    return contents.document(format.name().toLowerCase(Locale.ROOT), title);
  }

  /** Writes {@code report.md} and {@code index.html} into a folder. */
  public void writeInto(Path folder) throws IOException {
    Files.writeString(folder.resolve("report.md"), render(ReportFormat.MD));
    Files.writeString(folder.resolve("index.html"), render(ReportFormat.HTML));
  }

  /** One screen for a terminal, which ends by saying that the results are in {@code folder}. */
  public String summary(Path folder) {
    return TerminalSummary.of(counts, folder);
  }

  /**
   * What a user should hear about the merge and the filters: that the results were counted by
   * different methods, where the folders disagree, and what the filters lose.
   */
  public List<String> warnings() {
    return Stream.concat(
            CorpusDescription.mixedMethods(counts).stream(), counts.series().warnings().stream())
        .map(Printable::line)
        .toList();
  }
}
