package org.callablecensus.reports.sections;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.document.Prose;

/** Says in a few words what each proposal is. A user's words are text, and no template. */
public final class ProposalDescriptions {
  private ProposalDescriptions() {}

  /** By name, in the order of every output. Of several runs, the last describes a proposal. */
  public static Map<String, Prose> of(Counts counts) {
    Map<String, String> own = new HashMap<>();
    counts.series().folders().stream()
        .flatMap(folder -> folder.proposals().stream())
        .filter(proposal -> !proposal.description().isEmpty())
        .forEach(proposal -> own.put(proposal.name(), proposal.description()));
    Map<String, Prose> all = new LinkedHashMap<>();
    for (Label label : Label.proposals(counts.latest().keys())) {
      String description = own.get(label.id());
      all.put(label.id(), description == null ? label.prose() : Prose.text(description));
    }
    return all;
  }
}
