package org.callablecensus.extractors.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.classify.KnownValues;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.ClassEvidence;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.rows.WrapperRow;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Suggestion;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.types.Need;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/** All that a snapshot shows of one callback. */
final class CallbackUses {
  private static final int MAX_SUGGESTION = 10_000;

  private final String snapshot;
  private final String id;
  Callback callback;
  private int calls;
  private int callsNamedLikeClass;
  private KnownValues knownValues = KnownValues.NOTHING_KNOWN;
  private final CallEvidence byCalls = new CallEvidence();

  final List<Callback> repeats = new ArrayList<>();

  /** What the callbacks that it is passed to or stored in need; null if none is known to. */
  @Nullable Need forwarded;

  /** Any callable would do, as far as its header and its other uses go. */
  boolean unconstrained;

  /** The attributes of functions that are read from it. */
  final Set<String> attributes = new TreeSet<>();

  CallbackUses(String snapshot, Callback callback) {
    this.snapshot = snapshot;
    this.id = callback.key().id(snapshot);
    this.callback = callback;
  }

  void add(FileFindings.Site site) {
    calls++;
    callsNamedLikeClass += site.namedLikeClass() ? 1 : 0;
    knownValues = knownValues.and(site.knownValues());
    byCalls.add(site);
  }

  void add(Wrapper wrapper) {
    byCalls.add(wrapper);
  }

  void add(FileFindings.Passing passing) {
    knownValues = knownValues.and(passing.knownValues());
  }

  /** By its annotation or its calls. */
  @Nullable Need ownNeed() {
    return byCalls.needOf(callback);
  }

  Evidence evidence() {
    if (callback.typing().need() != null) {
      return Evidence.ANNOTATION;
    } else if (byCalls.shape() != null) {
      return Evidence.CALLS;
    } else if (forwarded != null) {
      return Evidence.FORWARDED;
    } else if (unconstrained || callback.suggested() == Reason.UNCONSTRAINED) {
      return Evidence.UNCONSTRAINED;
    }
    return callback.bySignature() != null ? Evidence.SIGNATURE : Evidence.NONE;
  }

  /** By the first kind of evidence that it has. */
  @Nullable Need need() {
    return switch (evidence()) {
      case ANNOTATION, CALLS -> ownNeed();
      case FORWARDED -> orByHeader(requireNonNull(forwarded));
      case UNCONSTRAINED -> Need.of(Reason.UNCONSTRAINED);
      case SIGNATURE -> callback.bySignature();
      case NONE, GIVEN -> null;
    };
  }

  /** Where its receivers show nothing, its own header may. */
  private Need orByHeader(Need heard) {
    return heard.reason() == null ? heard.because(callback.suggested()) : heard;
  }

  @Nullable ClassEvidence classEvidence() {
    Declared declared = callback.declared();
    if (callback.receiver()) {
      return ClassEvidence.RECEIVER;
    } else if (declared != Declared.NONE && declared != Declared.OTHER) {
      return declared == Declared.CLASS ? ClassEvidence.DECLARED : null;
    }
    // The items of a class's own self go by that class's name, which says nothing of them.
    boolean named =
        Naming.suggestsClass(callback.name()) && !callback.name().equals(callback.function());
    if (named || callsNamedLikeClass * 2 >= Math.max(1, calls)) {
      return ClassEvidence.NAME;
    }

    return knownValues == KnownValues.ONLY_CLASSES ? ClassEvidence.PASSED : null;
  }

  /** Its row, and those of its repeats. */
  void emit(Consumer<Row> rows) {
    rows.accept(row(false));
    for (Callback repeat : repeats) {
      rows.accept(new CallbackUses(snapshot, repeat).row(true));
    }
  }

  CallSiteRow row(FileFindings.Site site) {
    RowPlace at = site.location();
    Shape shape = site.arguments().shape();
    return new CallSiteRow(
        at.path(),
        at.line(),
        at.col(),
        id,
        callback.name(),
        classEvidence() != null,
        site.text(),
        site.via(),
        shape,
        shape.category(),
        site.forwards(),
        site.fits().column(),
        at.cell(),
        site.byName(),
        site.silenced());
  }

  WrapperRow row(Wrapper wrapper, int applied) {
    return wrapper.row(callback.name(), id, applied);
  }

  PassedRow row(FileFindings.Passing passing) {
    RowPlace at = passing.location();
    return new PassedRow(
        at.path(),
        at.line(),
        at.col(),
        id,
        passing.name(),
        passing.argument(),
        passing.kind(),
        passing.compatible().column(),
        at.cell(),
        passing.silenced());
  }

  private @Nullable String suggestion() {
    String text = Proposals.HYBRID.spell(CallableType.of(Suggestion.serving(byCalls.ways())));
    return text == null ? null : Folding.shorten(text, MAX_SUGGESTION);
  }

  private CallbackRow row(boolean repeat) {
    Need need = need();
    Shape shape = byCalls.shape();
    Declared declared = callback.declared();
    boolean suggest = shape != null && (declared == Declared.LOOSE || declared == Declared.NONE);
    ClassEvidence classEvidence = classEvidence();
    RowPlace at = callback.key().location();
    return new CallbackRow(
        at.path(),
        at.line(),
        at.col(),
        id,
        callback.kind(),
        callback.name(),
        callback.function(),
        declared,
        calls,
        shape,
        classEvidence != null,
        classEvidence,
        evidence(),
        need == null ? null : need.category(),
        suggest ? suggestion() : null,
        at.cell(),
        repeat,
        callback.typing().declaredAs(),
        callback.typing().text(),
        List.copyOf(attributes),
        need == null ? null : need.reason(),
        callback.typing().catchAll(),
        callback.typing().looseAlias(),
        need == null || need.reason() == null ? null : need.reason().category(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        callback.parametrized());
  }
}
