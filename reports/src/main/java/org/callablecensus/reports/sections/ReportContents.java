package org.callablecensus.reports.sections;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.jspecify.annotations.Nullable;

/** The report's contents, in their order. */
public final class ReportContents {
  private static final String TITLE = "How Python callbacks are typed and called";

  private final Counts counts;
  private final List<Prose> findings;
  private final List<Section> sections = new ArrayList<>();

  public ReportContents(Counts counts) {
    this.counts = counts;
    Panel latest = counts.latest();
    Dominance dominance = new Dominance(latest);
    this.findings = Findings.of(counts, dominance);
    sections.add(HeadlineSections.firstPage(counts));
    sections.add(HeadlineSections.detail(latest, dominance));
    sections.add(TypeSections.categories(latest));
    sections.add(TypeSections.forms(latest));
    sections.add(WrapperSection.of(counts));
    sections.add(AttributeSection.of(latest));
    sections.add(ArrowSection.of(latest));
    sections.add(ByUseSection.of(latest));
    sections.add(LooseCallbackSections.needs(latest));
    sections.addAll(ChangeSections.of(counts));
    sections.add(CallSections.tests(latest));
    sections.add(CallSections.shapes(latest));
    sections.add(CallSections.vias(latest));
    sections.add(TypeSections.protocols(latest));
    sections.add(new Section("What each proposal gains", ProposalSection.answer(counts)));
    sections.add(SilencedSection.of(latest));
    sections.add(TypeSections.proposals(latest, ProposalDescriptions.of(counts)));
    sections.add(TypeSections.async(latest));
    sections.add(TypeSections.typeForms(latest));
    sections.add(LooseCallbackSections.passed(latest));
    sections.add(ExampleSection.of(latest));
    sections.add(RepositorySections.repositories(latest));
    sections.addAll(RepositorySections.labels(latest));
    sections.addAll(RepositorySections.trend(counts));
    sections.add(StudySection.of(latest));
  }

  /** The format, as {@code --format} names it, is for the command that gives the report again. */
  public Document document(String format, @Nullable String title) {
    List<Section> all = new ArrayList<>(sections);
    all.add(MethodSection.of(counts, format, title));
    return new Document(requireNonNullElse(title, TITLE), findings, all);
  }

  /** Some of a document's tables, each with a caption that says where its figures come from. */
  public List<Table> excerpt(Document document, List<String> ids) {
    String source =
        (document.title().equals(TITLE) ? "" : document.title() + ". ")
            + "Callable Census of "
            + CorpusDescription.source(counts).plain()
            + (counts.failures().isEmpty() ? "" : " Some sources could not be read.")
            + CorpusDescription.mixedMethods(counts).map(warning -> " " + warning).orElse("");
    Map<String, Table> tables = new LinkedHashMap<>();
    document.tables().forEach(table -> tables.put(table.id(), table));
    List<Table> excerpt = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      Table table = tables.get(id);
      if (table == null) {
        throw new IllegalArgumentException(
            "this report has no table '%s'. It has: %s."
                .formatted(id, String.join(", ", tables.keySet())));
      }
      excerpt.add(new Table(id, table.caption() + ". " + source, table.columns(), table.rows()));
    }
    return excerpt;
  }
}
