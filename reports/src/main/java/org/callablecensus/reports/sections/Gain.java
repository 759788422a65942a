package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.PROPOSAL_GAIN;

import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Fraction;

/** One proposal's counts from {@code proposal_gain.sql}. */
record Gain(Panel panel, String proposal) {
  private static final Figure FIGURE = Catalogue.figure("gain");
  static final int SINCE_METHOD = FIGURE.sinceMethod();

  /**
   * The ways to gain a type. Hardly anyone writes mypy's forms, so those appear only if counted.
   */
  static List<Label> kinds(Panel panel) {
    boolean hasExtended =
        panel.keys().stream()
            .anyMatch(key -> key.item().equals("gained_extended") && panel.count(key) > 0);
    return Catalogue.words("gain_kinds").stream()
        .filter(kind -> hasExtended || !kind.id().equals("extended"))
        .toList();
  }

  /** The share that it can spell of the needed types that today's {@code Callable} cannot. */
  Fraction share() {
    return FIGURE.withInterval(panel, proposal);
  }

  Key key(String item) {
    return PROPOSAL_GAIN.key(proposal, item);
  }

  long count(String item) {
    return panel.count(key(item));
  }
}
