package org.callablecensus.reports.catalogue;

import java.util.List;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Prose;

/**
 * One of the questions that make the body of the report and of the dashboard.
 *
 * @param answer the templates of the {@link Sentences} that answer it
 * @param otherwise what to say if there is nothing to count for any of those sentences
 */
public record Question(String id, String title, List<String> answer, String otherwise) {
  public Prose answerFor(Panel panel) {
    List<Prose> sentences = Sentences.fill(answer, panel);
    return sentences.isEmpty() ? Prose.of(otherwise) : Prose.sentences(sentences);
  }
}
