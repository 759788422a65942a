package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.callablecensus.reports.counts.Change;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.counts.Example;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.counts.SnapshotCounts;
import org.callablecensus.reports.counts.SourceLine;
import org.callablecensus.reports.document.Prose;
import org.callablecensus.reports.sections.ChangeSections;
import org.callablecensus.reports.text.Json;
import org.callablecensus.reports.text.Printable;
import org.jspecify.annotations.Nullable;

/** Writes as many example rows as the page has room for, as the JSON that rows.js reads. */
final class DashboardExamples {
  private static final int EXAMPLES_PER_COUNT = 3;

  private static final Set<Query> OPENING = Set.of(Query.CATEGORIES, Query.NEEDED_TYPES);

  /** The bits of {@code countings}: a row can be an example with tests, without them, or both. */
  private static final int WITH_TESTS = 1;

  private static final int WITHOUT_TESTS = 2;

  private final Counts counts;
  private final List<Key> keys;
  private final StringJoiner changes = new StringJoiner(",", "[", "]");
  private final StringJoiner rows = new StringJoiner(",", "[", "]");

  /** An example stands under several counts and at several dates, so each is written once. */
  private final StringJoiner examples = new StringJoiner(",", "[", "]");

  private final Map<Example, Integer> exampleIndexes = new HashMap<>();

  /** Examples share paths and sentences, so each text is written once too. */
  private final StringJoiner texts = new StringJoiner(",", "[", "]");

  private final Map<String, Integer> textIndexes = new HashMap<>();
  private int room;

  record PageChange(
      String repository,
      String callback,
      int countings,
      List<String> keys,
      List<PageSide> sides,
      String why,
      List<Prose.Span> shown) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record PageSide(
      String date, @Nullable String url, String place, String text, @Nullable String annotation) {}

  private DashboardExamples(Counts counts, List<Key> keys, int room) {
    this.counts = counts;
    this.keys = keys;
    this.room = room;
  }

  static String json(Counts counts, List<Key> keys, int bytes) {
    return new DashboardExamples(counts, keys, bytes).json();
  }

  /**
   * Changes come first. Every count of every date then gets one row before any gets a second, the
   * latest dates before the older ones, and rare categories before common ones.
   */
  private String json() {
    inEitherCounting(Counts::changes)
        .forEach((change, countings) -> add(changes, change(change, countings)));
    List<Integer> keyIndexes = rarestFirst();
    List<List<Integer>> latestThenOlder = List.of(withExamples(true), withExamples(false));
    for (int rank = 0; rank < EXAMPLES_PER_COUNT; rank++) {
      for (List<Integer> snapshotIndexes : latestThenOlder) {
        for (int keyIndex : keyIndexes) {
          for (int snapshotIndex : snapshotIndexes) {
            addRows(snapshotIndex, keyIndex, rank);
          }
        }
      }
    }
    return "{\"changes\":%s,\"texts\":%s,\"examples\":%s,\"rows\":%s}"
        .formatted(changes, texts, examples, rows);
  }

  /** The indexes of the keys: the opening table's first, each group by its share today. */
  private List<Integer> rarestFirst() {
    Panel latest = counts.latest();
    double[] shares =
        keys.stream()
            .mapToDouble(
                key ->
                    latest.count(key)
                        / (double)
                            Math.max(1, latest.count(key.query().key(key.population(), Key.ALL))))
            .toArray();
    return IntStream.range(0, keys.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer index) -> !OPENING.contains(keys.get(index).query()))
                .thenComparingDouble(index -> shares[index]))
        .toList();
  }

  private List<Integer> withExamples(boolean latest) {
    List<SnapshotCounts> snapshots = counts.history().snapshots();
    return IntStream.range(0, snapshots.size())
        .filter(index -> snapshots.get(index).hasExamples() && isLatest(snapshots, index) == latest)
        .boxed()
        .toList();
  }

  private static boolean isLatest(List<SnapshotCounts> snapshots, int index) {
    return index + 1 == snapshots.size()
        || !snapshots.get(index + 1).repository().equals(snapshots.get(index).repository());
  }

  /** Interleaves the examples with and without tests, and gives each its {@code countings}. */
  private <T> Map<T, Integer> inEitherCounting(Function<Counts, List<T>> examplesOf) {
    List<T> with = examplesOf.apply(counts);
    List<T> without =
        counts.withoutTests() == null ? List.of() : examplesOf.apply(counts.withoutTests());
    Map<T, Integer> countings = new LinkedHashMap<>();
    for (int rank = 0; rank < Math.max(with.size(), without.size()); rank++) {
      if (rank < with.size()) {
        countings.merge(with.get(rank), WITH_TESTS, (a, b) -> a | b);
      }
      if (rank < without.size()) {
        countings.merge(without.get(rank), WITHOUT_TESTS, (a, b) -> a | b);
      }
    }
    return countings;
  }

  private void addRows(int snapshotIndex, int keyIndex, int rank) {
    if (room <= 0) {
      return;
    }
    Function<Counts, List<Example>> ofRank =
        counting -> {
          List<Example> all =
              counting.history().snapshots().get(snapshotIndex).examplesOf(keys.get(keyIndex));
          return rank < all.size() ? List.of(all.get(rank)) : List.of();
        };
    inEitherCounting(ofRank)
        .forEach(
            (example, countings) ->
                add(rows, new int[] {snapshotIndex, keyIndex, countings, indexOf(example)}));
  }

  private int indexOf(Example example) {
    if (exampleIndexes.putIfAbsent(example, exampleIndexes.size()) == null) {
      List<Integer> numbers = new ArrayList<>();
      numbers.add(indexOf(example.rewrite()));
      numbers.add(indexOf(example.why()));
      numbers.addAll(codeAt(example.place(), example.code()));
      if (example.shown() != null) {
        numbers.addAll(codeAt(example.shown().place(), example.shown().text()));
      }
      add(examples, numbers);
    }
    return exampleIndexes.getOrDefault(example, -1);
  }

  private List<Integer> codeAt(SourceLine place, String code) {
    return List.of(indexOf(place.path()), place.cell(), place.line(), indexOf(code));
  }

  /** Room only shrinks, so a row is never written after a text of its own was dropped. */
  private int indexOf(@Nullable String text) {
    if (text != null && textIndexes.putIfAbsent(text, textIndexes.size()) == null) {
      add(texts, text);
    }
    return textIndexes.getOrDefault(text, -1);
  }

  private void add(StringJoiner list, Object content) {
    String json = Json.inPage(content);
    room -= json.getBytes(UTF_8).length + 1;
    if (room >= 0) {
      list.add(json);
    }
  }

  private static PageChange change(Change change, int countings) {
    List<String> keys = new ArrayList<>();
    keys.add(Query.OUTCOMES.key(change.population(), change.outcome()).id());
    if (change.verdict() != null) {
      keys.add(Query.HINDSIGHT.key("any", change.verdict()).id());
      keys.add(Query.HINDSIGHT.key(change.before().evidence(), change.verdict()).id());
    }
    List<PageSide> sides = new ArrayList<>();
    for (Change.Side side : List.of(change.before(), change.after())) {
      String place = Printable.line(side.citation());
      String annotation = side.annotation() == null ? null : Printable.line(side.annotation());
      sides.add(
          new PageSide(side.date(), side.url(), place, ChangeSections.describe(side), annotation));
    }
    String callback = Printable.line(change.callback());
    return new PageChange(
        Printable.line(change.repository()),
        callback,
        countings,
        keys,
        sides,
        Printable.line(change.why()),
        change.shown().spans());
  }
}
