package org.callablecensus.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.CountsReader;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.dashboard.Dashboard;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.render.CsvReport;
import org.callablecensus.reports.render.JsonReport;
import org.callablecensus.reports.render.LatexMarkup;
import org.callablecensus.reports.render.MarkdownMarkup;
import org.callablecensus.reports.render.RstMarkup;
import org.callablecensus.reports.sections.ExampleSection;
import org.callablecensus.reports.sections.Findings;
import org.callablecensus.reports.sections.MethodSection;
import org.callablecensus.reports.sections.RepositorySections;
import org.callablecensus.reports.sections.StudySection;
import org.callablecensus.reports.sections.Summary;
import org.callablecensus.reports.sections.TypeSections;
import org.callablecensus.reports.sections.UseSections;
import org.callablecensus.reports.text.Printable;

/** The figures of a result, computed once and written in any format. */
public final class Report {
  private final Counts counts;
  private final List<Prose> findings;
  private final List<Section> sections = new ArrayList<>();

  private Report(Counts counts) {
    this.counts = counts;
    this.findings = Findings.of(counts);
    Panel latest = counts.latest();
    sections.add(TypeSections.categories(latest));
    sections.add(TypeSections.forms(latest));
    sections.add(UseSections.needs(latest));
    sections.add(UseSections.callShapes(latest));
    sections.add(TypeSections.protocols(latest));
    sections.add(TypeSections.proposals(latest));
    sections.add(TypeSections.async(latest));
    sections.add(TypeSections.typeForms(latest));
    sections.add(UseSections.passed(latest));
    sections.add(ExampleSection.of(latest));
    sections.add(RepositorySections.repositories(latest));
    sections.addAll(RepositorySections.labels(latest));
    sections.addAll(RepositorySections.trend(counts));
    sections.add(StudySection.of(latest));
  }

  /**
   * Runs the queries. The report stays usable after {@code results} is closed.
   *
   * @throws ResultException if a table cannot be read
   */
  public static Report of(Results results, FileSelection selection) throws ResultException {
    try {
      return new Report(
          CountsReader.read(results.database(), results.folders(), selection.included()));
    } catch (SQLException e) {
      throw results.unreadable(e);
    }
  }

  /** The whole report in one format. */
  public String render(ReportFormat format) {
    List<Section> all = new ArrayList<>(sections);
    all.add(MethodSection.of(counts, format.name().toLowerCase(Locale.ROOT)));
    Document document = new Document("How Python callbacks are typed and called", findings, all);
    return switch (format) {
      case MD -> new MarkdownMarkup().render(document);
      case RST -> new RstMarkup().render(document);
      case LATEX -> new LatexMarkup().render(document);
      case CSV -> CsvReport.render(document);
      case JSON -> JsonReport.render(document);
      case HTML -> Dashboard.render(counts, document);
    };
  }

  /** Writes {@code report.md} and {@code index.html} into a folder. */
  public void writeInto(Path folder) throws IOException {
    Files.writeString(folder.resolve("report.md"), render(ReportFormat.MD));
    Files.writeString(folder.resolve("index.html"), render(ReportFormat.HTML));
  }

  /** One screen for a terminal, which ends by saying that the results are in {@code folder}. */
  public String summary(Path folder) {
    return Summary.of(counts, folder);
  }

  /** What a user should hear about the merge: snapshots that the folders disagree on. */
  public List<String> warnings() {
    return counts.conflicts().stream().map(Printable::line).toList();
  }
}
