package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.ClassEvidence;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.rows.WrapperRow;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/** All that a snapshot shows of one callback. */
final class Tally {
  private static final List<Shape> PRECEDENCE =
      List.of(
          Shape.NAMED,
          Shape.KWARGS,
          Shape.ARGS_KWARGS,
          Shape.ARGS,
          Shape.OPTIONAL,
          Shape.POSITIONAL);

  private final String snapshot;
  private final String id;
  Callback callback;
  private int calls;
  private int classyCalls;
  private Reach reach = Reach.NOTHING_KNOWN;

  /** The different ways in which it is called, in the order of their first places. */
  private final Set<Arguments> ways = new LinkedHashSet<>();

  final List<Callback> repeats = new ArrayList<>();

  /** What the callbacks that it is passed to or stored in need; null if none is known to. */
  @Nullable Category forwarded;

  Tally(String snapshot, Callback callback) {
    this.snapshot = snapshot;
    this.id = callback.key().id(snapshot);
    this.callback = callback;
  }

  void add(FileFindings.Site site) {
    calls++;
    classyCalls += site.classy() ? 1 : 0;
    reach = reach.and(site.reach());
    ways.add(site.arguments());
  }

  void add(FileFindings.Passing passing) {
    reach = reach.and(passing.reach());
  }

  boolean isCalled() {
    return calls > 0;
  }

  /** By its annotation or its calls. */
  @Nullable Category ownCategory() {
    Shape shape = shape();
    return callback.category() != null
        ? callback.category()
        : shape == null ? null : shape.category();
  }

  private @Nullable Shape shape() {
    Shape all = null;
    for (Arguments way : ways) {
      // Two positional ways differ in nothing but their number of arguments.
      Shape own = way.shape() == Shape.POSITIONAL && ways.size() > 1 ? Shape.OPTIONAL : way.shape();
      all = all == null || PRECEDENCE.indexOf(own) < PRECEDENCE.indexOf(all) ? own : all;
    }
    return all;
  }

  private @Nullable ClassEvidence classEvidence() {
    Declared declared = callback.declared();
    if (callback.receiver()) {
      return ClassEvidence.RECEIVER;
    } else if (declared != Declared.NONE && declared != Declared.OTHER) {
      return declared == Declared.CLASS ? ClassEvidence.DECLARED : null;
    }
    // The items of a class's own self go by that class's name, which says nothing of them.
    boolean named =
        Naming.suggestsClass(callback.name()) && !callback.name().equals(callback.function());
    if (named || classyCalls * 2 >= Math.max(1, calls)) {
      return ClassEvidence.NAME;
    }

    return reach == Reach.ONLY_CLASSES ? ClassEvidence.PASSED : null;
  }

  /** Its row, and those of its repeats. */
  void emit(Consumer<Row> rows) {
    rows.accept(row(false));
    for (Callback repeat : repeats) {
      rows.accept(new Tally(snapshot, repeat).row(true));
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
        site.byName());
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
        at.cell());
  }

  private CallbackRow row(boolean repeat) {
    Shape shape = shape();
    Category category = ownCategory();
    Evidence evidence =
        callback.category() != null
            ? Evidence.ANNOTATION
            : shape != null ? Evidence.CALLS : Evidence.NONE;
    if (category == null && forwarded != null) {
      evidence = Evidence.FORWARDED;
      category = forwarded;
    } else if (category == null && callback.relays()) {
      evidence = Evidence.SIGNATURE;
      category = Category.PARAMSPEC;
    }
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
        evidence,
        category,
        suggest
            ? Proposals.HYBRID.spell(CallableType.of(Suggestion.serving(List.copyOf(ways))))
            : null,
        at.cell(),
        repeat);
  }
}
