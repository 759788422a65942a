package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;

/** The report's contents, in their order. */
public final class Sections {
  private final Counts counts;
  private final List<Prose> findings;
  private final List<Section> sections;

  public Sections(Counts counts) {
    this.counts = counts;
    this.findings = Findings.of(counts);
    Panel latest = counts.latest();
    Stream<Supplier<List<Section>>> makers =
        Stream.of(
            () -> List.of(HeadlineSection.of(latest)),
            () -> List.of(TypeSections.categories(latest)),
            () -> List.of(TypeSections.forms(latest)),
            () -> List.of(UseSections.needs(latest)),
            () -> ChangeSections.of(counts),
            () -> List.of(CallSections.tests(latest)),
            () -> List.of(CallSections.shapes(latest)),
            () -> List.of(CallSections.vias(latest)),
            () -> List.of(TypeSections.protocols(latest)),
            () -> List.of(TypeSections.proposals(latest)),
            () -> List.of(TypeSections.async(latest)),
            () -> List.of(TypeSections.typeForms(latest)),
            () -> List.of(UseSections.passed(latest)),
            () -> List.of(ExampleSection.of(latest)),
            () -> List.of(RepositorySections.repositories(latest)),
            () -> RepositorySections.labels(latest),
            () -> RepositorySections.trend(counts),
            () -> List.of(StudySection.of(latest)));
    // Their intervals are most of the work that is left once the queries have run.
    this.sections = makers.parallel().map(Supplier::get).flatMap(List::stream).toList();
  }

  /** The format, as {@code --format} names it, is for the command that gives the report again. */
  public Document document(String format) {
    List<Section> all = new ArrayList<>(sections);
    all.add(MethodSection.of(counts, format));
    return new Document("How Python callbacks are typed and called", findings, all);
  }
}
