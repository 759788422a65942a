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

  /** The index of a text or an example that does not exist. */
  private static final int NONE = -1;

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
    changesInEitherCounting()
        .forEach((change, countings) -> add(changes, Json.inPage(change(change, countings))));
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

  /** Interleaves the changes with and without tests, and gives each its {@code countings}. */
  private Map<Change, Integer> changesInEitherCounting() {
    List<Change> with = counts.changes();
    List<Change> without =
        counts.withoutTests() == null ? List.of() : counts.withoutTests().changes();
    Map<Change, Integer> countings = new LinkedHashMap<>();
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
    Key key = keys.get(keyIndex);
    int with = exampleIndex(counts, snapshotIndex, key, rank);
    int without = exampleIndex(counts.withoutTests(), snapshotIndex, key, rank);
    if (with != NONE) {
      int countings = with == without ? WITH_TESTS | WITHOUT_TESTS : WITH_TESTS;
      add(rows, numbers(snapshotIndex, keyIndex, countings, with));
    }
    if (without != NONE && without != with) {
      add(rows, numbers(snapshotIndex, keyIndex, WITHOUT_TESTS, without));
    }
  }

  private int exampleIndex(@Nullable Counts counting, int snapshotIndex, Key key, int rank) {
    if (counting == null) {
      return NONE;
    }
    List<Example> all = counting.history().snapshots().get(snapshotIndex).examplesOf(key);
    return rank < all.size() ? exampleIndexes.computeIfAbsent(all.get(rank), this::write) : NONE;
  }

  /** Writes a new example, and returns its index. */
  private int write(Example example) {
    Example.Shown shown = example.shown();
    add(
        examples,
        "["
            + indexOf(example.rewrite())
            + ","
            + indexOf(example.why())
            + ","
            + codeAt(example.place(), example.code())
            + (shown == null ? "" : "," + codeAt(shown.place(), shown.text()))
            + "]");
    return exampleIndexes.size();
  }

  private String codeAt(SourceLine place, String code) {
    return numbers(indexOf(place.path()), place.cell(), place.line(), indexOf(code));
  }

  /** A large page has 200,000 of these lists, and Jackson is slow to start on each. */
  private static String numbers(int first, int second, int third, int fourth) {
    return "[" + first + "," + second + "," + third + "," + fourth + "]";
  }

  /** Room only shrinks, so a row is never written after a text of its own was dropped. */
  private int indexOf(@Nullable String text) {
    if (text != null && textIndexes.putIfAbsent(text, textIndexes.size()) == null) {
      add(texts, Json.inPage(text));
    }
    return textIndexes.getOrDefault(text, NONE);
  }

  private void add(StringJoiner list, String json) {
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
