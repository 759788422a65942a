package org.callablecensus.reports.dashboard;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Figure;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.ProposalDescriptions;
import org.callablecensus.reports.sections.ReproducingCommands;
import org.callablecensus.reports.text.Json;
import org.jspecify.annotations.Nullable;

/** Writes the counts of each snapshot, and the catalogue, as the JSON that data.js reads. */
final class DashboardData {
  private final Counts counts;
  private final List<Key> keys;

  record Proposal(String id, String label) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Intervals(@Nullable Interval pooled, @Nullable Interval mean) {}

  DashboardData(Counts counts) {
    this.counts = counts;
    this.keys =
        Stream.concat(Stream.of(counts), Stream.ofNullable(counts.withoutTests()))
            .flatMap(counting -> counting.latest().keys().stream())
            .filter(key -> key.isOverTime() && (!key.isCross() || key.query() == Query.SILENCED))
            .distinct()
            .sorted(Comparator.comparing(Key::id))
            .toList();
  }

  /** The counts that the page has, in the order of each snapshot's list. */
  List<Key> keys() {
    return keys;
  }

  String json(boolean hasRoomForTests) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("selection", CorpusDescription.selection(counts).plain());
    json.put("intervals", intervals(counts.latest()));
    Counts withoutTests = hasRoomForTests ? counts.withoutTests() : null;
    json.put("hasTests", withoutTests != null);
    if (withoutTests != null) {
      json.put("selectionWithoutTests", CorpusDescription.selection(withoutTests).plain());
      json.put("intervalsWithoutTests", intervals(withoutTests.latest()));
    }
    json.put("options", ReproducingCommands.selecting(counts));
    json.put("hasHistory", counts.hasHistory());
    json.put("hasMixedMethods", counts.methods().size() > 1);
    json.put("notices", DashboardNotices.of(counts, hasRoomForTests));
    json.put("keys", keys.stream().map(Key::id).toList());
    json.put("catalogue", catalogue());
    json.put("proposals", proposals());
    json.put("snapshots", PageSnapshot.allOf(counts, withoutTests, keys));
    return Json.inPage(json);
  }

  private static JsonNode catalogue() {
    try {
      return Json.MAPPER.readTree(Catalogue.json());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Proposal> proposals() {
    return ProposalDescriptions.of(counts).entrySet().stream()
        .map(one -> new Proposal(one.getKey(), one.getValue().plain()))
        .toList();
  }

  /**
   * The intervals of the opening table and of each proposal's gain, by the keys that each share
   * divides. The page needs them where the corpus is too large for intervals.js to draw them.
   */
  private Map<String, Intervals> intervals(Panel latest) {
    List<Measure> shares = new ArrayList<>();
    for (String key : Catalogue.opening().figures()) {
      Figure figure = Catalogue.figure(key);
      figure.labels().forEach(part -> shares.add(figure.measure(part.id())));
    }
    proposals().forEach(one -> shares.add(Catalogue.figure("gain").measure(one.id())));
    Map<String, Intervals> intervals = new LinkedHashMap<>();
    for (Measure share : shares) {
      Estimate estimate = latest.estimate(share);
      intervals.put(
          Stream.concat(share.numerator().stream(), share.denominator().stream())
              .map(Key::id)
              .collect(joining(" ")),
          new Intervals(estimate.pooled().interval(), estimate.mean().interval()));
    }
    return intervals;
  }
}
