package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Query;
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
    for (Label label : labels(counts.latest().keys())) {
      String description = own.get(label.id());
      all.put(label.id(), description == null ? label.prose() : Prose.text(description));
    }
    return all;
  }

  /** The known proposals, and then any others that the tables spell. */
  public static List<Label> labels(Set<Key> keys) {
    List<Label> proposals = new ArrayList<>(Catalogue.words("proposals"));
    Set<String> known = proposals.stream().map(Label::id).collect(Collectors.toSet());
    keys.stream()
        .filter(key -> key.query() == Query.PROPOSAL_COVERAGE)
        .map(Key::population)
        .distinct()
        .sorted()
        .filter(id -> !known.contains(id))
        .forEach(id -> proposals.add(new Label(id, "Another proposal")));
    return proposals;
  }
}
