package org.callablecensus.reports.sections;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.text.LocalPaths;
import org.jspecify.annotations.Nullable;

/** The report's contents in their order: the opening, the questions, and the appendix. */
public final class ReportContents {
  private static final String TITLE = "How Python callbacks are typed and called";

  /** The formats that programs read. */
  private static final Set<String> DATA_FORMATS = Set.of("json", "csv");

  /**
   * The ends of a share's range, which only programs get. People read the unknown share instead.
   */
  private static final Set<String> RANGE_COLUMNS = Set.of("at_least", "at_most");

  private final Counts counts;
  private final Dominance dominance;
  private final List<Section> sections = new ArrayList<>();

  public ReportContents(Counts counts) {
    this.counts = counts;
    this.dominance = new Dominance(counts.latest());
    sections.add(Opening.section(counts, dominance));
    sections.addAll(QuestionSections.of(counts, dominance));
    addAppendix(counts.latest());
  }

  private void addAppendix(Panel latest) {
    sections.add(
        new Section(
            Document.APPENDIX,
            new Paragraph(
                "The rest of this report is for looking things up. It has other ways to count, the"
                    + " figures of each repository, and the commands that give this report again.")));
    sections.add(NeedSections.appendix(latest));
    sections.add(TypeSections.categories(latest));
    sections.add(TypeSections.forms(latest));
    sections.add(SilencedSection.of(latest));
    sections.add(WrapperSection.appendix(counts));
    sections.add(AttributeSection.of(latest));
    sections.add(ArrowSection.appendix(latest));
    sections.add(ByUseSection.of(latest));
    sections.add(LooseCallbackSections.needs(latest));
    sections.addAll(ChangeSections.of(counts));
    sections.add(CallSections.tests(latest));
    sections.add(CallSections.shapes(latest));
    sections.add(CallSections.vias(latest));
    sections.add(TypeSections.protocols(latest));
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

  /** The report for a format, which is named as {@code --format} names it. */
  public Document document(String format, @Nullable String title) {
    List<Section> all = new ArrayList<>(sections);
    all.add(MethodSection.of(counts, format, title));
    List<Prose> findings = preface();
    if (DATA_FORMATS.contains(format)) {
      Catalogue.questions().forEach(each -> findings.add(QuestionSections.answer(each, counts)));
      findings.addAll(dominance.warnings());
    } else {
      all.replaceAll(ReportContents::withoutRanges);
    }
    return new Document(requireNonNullElse(title, TITLE), findings, all);
  }

  /** What was counted, and what a reader must know before any figure. */
  private List<Prose> preface() {
    List<Prose> preface = new ArrayList<>();
    CorpusDescription.mixedMethods(counts).ifPresent(warning -> preface.add(Prose.text(warning)));
    preface.add(Prose.of("Counted {}", CorpusDescription.source(counts)));
    if (!counts.failures().isEmpty()) {
      preface.add(
          Prose.text(
              "The corpus is incomplete. The section \"Method\" names the sources that could not be read."));
    }
    List<String> warnings = counts.series().warnings();
    if (!warnings.isEmpty()) {
      preface.add(
          Prose.of(
              "Warning: {}{}",
              Prose.text(LocalPaths.hide(warnings.get(0))),
              Prose.text(warnings.size() > 1 ? " The section \"Method\" has more warnings." : "")));
    }
    return preface;
  }

  private static Section withoutRanges(Section section) {
    return section.withBlocks(
        section.blocks().stream()
            .map(block -> block instanceof Table table ? table.without(RANGE_COLUMNS) : block)
            .toList());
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
