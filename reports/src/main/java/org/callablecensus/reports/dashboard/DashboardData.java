package org.callablecensus.reports.dashboard;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Estimate;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Interval;
import org.callablecensus.reports.sections.CorpusDescription;
import org.callablecensus.reports.sections.Headline;
import org.callablecensus.reports.sections.ProposalDescriptions;
import org.callablecensus.reports.sections.ReproducingCommands;
import org.callablecensus.reports.text.Json;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** The counts of each snapshot and the words for them, as the JSON that data.js reads. */
final class DashboardData {
  private final Counts counts;
  private final List<Key> keys;

  record Term(String id, String label) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Intervals(@Nullable Interval pooled, @Nullable Interval mean) {}

  DashboardData(Counts counts) {
    this.counts = counts;
    this.keys =
        Stream.concat(Stream.of(counts), Stream.ofNullable(counts.withoutTests()))
            .flatMap(counting -> counting.latest().keys().stream())
            .filter(key -> key.isOverTime() && !key.isCross())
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
    json.put("terms", terms());
    json.put("snapshots", PageSnapshot.allOf(counts, withoutTests, keys));
    return Json.inPage(json);
  }

  private Map<String, List<Term>> terms() {
    Map<String, List<Term>> terms = new LinkedHashMap<>();
    terms.put("categories", terms(Catalogue.words("categories")));
    terms.put("needs", terms(Catalogue.words("needs")));
    terms.put("declarations", terms(Catalogue.words("declarations")));
    terms.put("evidence", terms(Catalogue.words("evidence")));
    terms.put("inferences", terms(Catalogue.words("inferences")));
    terms.put("outcomes", terms(Catalogue.words("outcomes")));
    terms.put("verdicts", terms(Catalogue.words("verdicts")));
    terms.put("arities", terms(Catalogue.words("arities")));
    terms.put("otherForms", terms(Catalogue.words("other_forms")));
    terms.put("shapes", terms(Catalogue.words("shapes")));
    terms.put("vias", terms(Catalogue.words("vias")));
    terms.put("features", terms(Catalogue.words("features")));
    terms.put("complexReasons", terms(Catalogue.words("complex_reasons")));
    terms.put("wrapperNeeds", terms(Catalogue.words("wrapper_needs")));
    terms.put("wrapperRoles", terms(Catalogue.words("wrapper_roles")));
    terms.put("wrapperSignatures", terms(Catalogue.words("wrapper_signatures")));
    terms.put("arrowHeaders", terms(Catalogue.words("arrow_headers")));
    terms.put("arrowPlaces", terms(Catalogue.words("arrow_places")));
    terms.put(
        "proposals",
        ProposalDescriptions.of(counts).entrySet().stream()
            .map(one -> new Term(one.getKey(), one.getValue().plain()))
            .toList());
    return terms;
  }

  private static List<Term> terms(List<Label> labels) {
    return labels.stream()
        .map(label -> new Term(label.id(), Printable.line(label.prose().plain())))
        .toList();
  }

  /** For the keys of each headline's shares, the intervals that intervals.js cannot draw itself. */
  private static Map<String, Intervals> intervals(Panel latest) {
    Map<String, Intervals> intervals = new LinkedHashMap<>();
    for (Headline headline : Headline.values()) {
      for (Label category : Catalogue.words("categories")) {
        for (Measure share :
            List.of(headline.share(category.id()), headline.atMost(category.id()))) {
          Estimate estimate = latest.estimate(share);
          intervals.put(
              share.numerator().stream().map(Key::id).collect(joining(" ")),
              new Intervals(estimate.pooled().interval(), estimate.mean().interval()));
        }
      }
    }
    return intervals;
  }
}
