package org.callablecensus.extractors;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallableRow;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.SpellingRow;
import org.callablecensus.extractors.rows.TypeFormRow;
import org.callablecensus.extractors.rows.WrapperRow;
import org.jspecify.annotations.Nullable;

/** The ways in which the tables of any snapshot must agree with each other. */
final class Invariants {
  private record Place(String path, int line, int col) {}

  private final List<Row> rows;

  private Invariants(List<Row> rows) {
    this.rows = rows;
  }

  static void check(List<Row> rows) {
    Invariants snapshot = new Invariants(rows);
    snapshot.eachTypeIsSpelledOnceByEachProposal();
    snapshot.typeFormsCountEachCallable();
    snapshot.eachCallbackCountsItsCalls();
    snapshot.eachKeyLeadsToACallback();
  }

  private void eachTypeIsSpelledOnceByEachProposal() {
    Map<Place, @Nullable String> arrows = new HashMap<>();
    for (CallableRow row : table(CallableRow.class)) {
      if (row.depth() == 0 && row.form() != Form.INVALID) {
        arrows.put(new Place(row.path(), row.line(), row.col()), row.arrow());
      }
    }
    for (ProtocolRow row : table(ProtocolRow.class)) {
      arrows.put(new Place(row.path(), row.line(), row.col()), row.arrow());
    }
    Map<Place, List<String>> proposals = new HashMap<>();
    for (SpellingRow row : table(SpellingRow.class)) {
      Place place = new Place(row.path(), row.line(), row.col());
      proposals.computeIfAbsent(place, key -> new ArrayList<>()).add(row.proposal());
      assertThat(row.obstacle() == null).as("%s", row).isEqualTo(row.text() != null);
      if (row.proposal().equals("shorthand")) {
        assertThat(row.text()).as("%s", row).isEqualTo(arrows.get(place));
      }
    }
    assertThat(proposals.keySet()).isEqualTo(arrows.keySet());
    assertThat(proposals.values()).allMatch(Speller.proposals()::equals);
  }

  private void typeFormsCountEachCallable() {
    assertThat(table(TypeFormRow.class).stream().map(row -> row.path() + ' ' + row.name()))
        .doesNotHaveDuplicates();
    assertThat(
            table(TypeFormRow.class).stream()
                .filter(row -> row.name().equals("Callable"))
                .collect(toMap(TypeFormRow::path, row -> (long) row.uses())))
        .isEqualTo(table(CallableRow.class).stream().collect(groupingBy(Row::path, counting())));
  }

  /** A callback without calls has a row only because it is declared callable. */
  private void eachCallbackCountsItsCalls() {
    Map<String, Long> calls =
        table(CallSiteRow.class).stream().collect(groupingBy(CallSiteRow::callbackId, counting()));
    for (CallbackRow row : table(CallbackRow.class)) {
      assertThat((long) row.calls())
          .as("%s", row)
          .isEqualTo(calls.getOrDefault(row.callbackId(), 0L));
      if (row.calls() == 0 && !row.isRepeat()) {
        assertThat(row.kind()).as("%s", row).isIn(CallbackKind.PARAMETER, CallbackKind.VARIABLE);
        assertThat(row.declared())
            .as("%s", row)
            .isIn(Declared.PRECISE, Declared.LOOSE, Declared.PROTOCOL);
      }
    }
  }

  private void eachKeyLeadsToACallback() {
    assertThat(table(CallbackRow.class).stream().map(CallbackRow::callbackId))
        .doesNotHaveDuplicates();
    Map<String, CallbackRow> counted =
        table(CallbackRow.class).stream()
            .filter(row -> !row.isRepeat())
            .collect(toMap(CallbackRow::callbackId, row -> row));
    assertThat(table(PassedRow.class)).allMatch(row -> counted.containsKey(row.callbackId()));
    assertThat(table(CallSiteRow.class))
        .allMatch(row -> isNamed(counted.get(row.callbackId()), row.name()));
    assertThat(table(WrapperRow.class))
        .allMatch(row -> isNamed(counted.get(row.callbackId()), row.name()));
  }

  private static boolean isNamed(@Nullable CallbackRow callback, String name) {
    return callback != null && Objects.equals(callback.name(), name);
  }

  private <T extends Row> List<T> table(Class<T> table) {
    return rows.stream().filter(table::isInstance).map(table::cast).toList();
  }
}
