package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;

/** The report's contents, in their order. */
public final class ReportContents {
  private final Counts counts;
  private final List<Prose> findings;
  private final List<Section> sections = new ArrayList<>();

  public ReportContents(Counts counts) {
    this.counts = counts;
    this.findings = Findings.of(counts);
    Panel latest = counts.latest();
    sections.add(ByUseSection.of(latest));
    sections.add(TypeSections.categories(latest));
    sections.add(TypeSections.forms(latest));
    sections.add(UseSections.needs(latest));
    sections.addAll(ChangeSections.of(counts));
    sections.add(CallSections.tests(latest));
    sections.add(CallSections.shapes(latest));
    sections.add(CallSections.vias(latest));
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

  /** The format, as {@code --format} names it, is for the command that gives the report again. */
  public Document document(String format) {
    List<Section> all = new ArrayList<>(sections);
    all.add(MethodSection.of(counts, format));
    return new Document("How Python callbacks are typed and called", findings, all);
  }
}
