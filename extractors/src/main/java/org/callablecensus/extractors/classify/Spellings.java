package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.SpelledType;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.SpellingRow;
import org.callablecensus.extractors.rows.Subject;

/** Writes the rows of the spellings table. */
public final class Spellings {
  private final List<Proposal> proposals;

  public Spellings(List<Proposal> proposals) {
    this.proposals = proposals;
  }

  void emit(RowPlace at, Subject subject, SpelledType type, Consumer<Row> rows) {
    for (Proposal proposal : proposals) {
      SpelledType.Outcome outcome = type.in(proposal);
      String text = outcome.text();
      Integer characters = text == null ? null : text.codePointCount(0, text.length());
      rows.accept(
          new SpellingRow(
              at.path(),
              at.line(),
              at.col(),
              subject,
              proposal.name(),
              text,
              characters,
              at.cell(),
              outcome.obstacle()));
    }
  }
}
