package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.SILENCED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Count;
import org.callablecensus.reports.document.Document.Block;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** Answers what each proposal would gain over today's {@code Callable}. */
final class ProposalSection {
  private ProposalSection() {}

  /** The blocks that follow the question's opening sentence. */
  static List<Block> answer(Counts counts) {
    return List.of(
        table(counts.latest(), ProposalDescriptions.of(counts)),
        new Paragraph(
            "A proposal gains a type in one of three ways. It replaces a callback protocol, it makes"
                + " a loose type such as `Callable[..., R]` precise, or it repairs a precise"
                + " `Callable` that the code has outgrown by calling it with a keyword. The row"
                + " `protocol` is no new syntax: it shows what a class for each type can spell today. Even a class cannot spell keywords beside a `ParamSpec`."),
        new Paragraph(
            "`census report --proposal NAME` writes the case for one proposal, with examples."));
  }

  /** A row for each of the proposals, which come with their descriptions. */
  static Table table(Panel latest, Map<String, Prose> proposals) {
    List<Label> kinds = Gain.kinds(latest);
    List<Column> columns = new ArrayList<>(Column.named("Proposal", "Syntax"));
    columns.add(new Column("gained", "Types it can spell"));
    columns.add(new Column("repositories", "In repositories"));
    kinds.forEach(kind -> columns.add(kind.column()));
    columns.add(new Column("silenced", "Silenced errors removed"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Map.Entry<String, Prose> proposal : proposals.entrySet()) {
      Gain gain = new Gain(latest, proposal.getKey());
      List<Cell> row = new ArrayList<>(List.of(Prose.code(gain.proposal()), proposal.getValue()));
      row.add(gain.share());
      row.add(new Count(latest.having(gain.key("gained"))));
      kinds.forEach(kind -> row.add(new Count(gain.count("gained_" + kind.id()))));
      row.add(new Count(latest.count(SILENCED.key("calls", "removed_by_" + gain.proposal()))));
      rows.add(row);
    }
    String caption =
        "What each proposal can spell, of the needed types that today's Callable cannot";
    return NotCounted.table(
        latest, Gain.SINCE_METHOD, new Table("proposal_gain", caption, columns, rows));
  }
}
