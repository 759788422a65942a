package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Question;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;

/** The body of the report: each question of the catalogue, its answer, and one or two tables. */
final class QuestionSections {
  private QuestionSections() {}

  static List<Section> of(Counts counts, Dominance dominance) {
    List<Section> sections = new ArrayList<>();
    for (Question question : Catalogue.questions()) {
      List<Block> blocks = new ArrayList<>(List.of(new Paragraph(answer(question, counts))));
      blocks.addAll(details(question, counts, dominance));
      sections.add(new Section(question.title(), "section-question-" + question.id(), blocks));
    }
    return sections;
  }

  static Prose answer(Question question, Counts counts) {
    Optional<SinceLastDate> move =
        question.id().equals("history") ? SinceLastDate.of(counts) : Optional.empty();
    return move.map(SinceLastDate::finding).orElseGet(() -> question.answerFor(counts.latest()));
  }

  private static List<Block> details(Question question, Counts counts, Dominance dominance) {
    Panel latest = counts.latest();
    return switch (question.id()) {
      case "coverage" -> TypeSections.answer(latest);
      case "needs" -> NeedSections.answer(latest);
      case "proposals" -> ProposalSection.answer(counts);
      case "decorators" -> WrapperSection.answer(latest, dominance);
      case "calls" -> CallSections.answer(latest);
      case "reach" -> ArrowSection.answer(latest);
      case "history" -> RepositorySections.answer(counts);
      case "trust" -> NeedSections.trust(latest, dominance);
      default -> throw new IllegalStateException("No section answers " + question.id());
    };
  }
}
