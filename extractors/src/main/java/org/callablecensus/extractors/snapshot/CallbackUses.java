package org.callablecensus.extractors.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.CallbackTyping;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.classify.KnownValues;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.needs.Need;
import org.callablecensus.extractors.needs.NeedSpeller;
import org.callablecensus.extractors.needs.NeedSpelling;
import org.callablecensus.extractors.needs.Observations;
import org.callablecensus.extractors.needs.Rules;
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
import org.callablecensus.extractors.types.DeclaredType;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/** All that a snapshot shows of one callback, from which it builds the callback's rows. */
final class CallbackUses {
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
  private final List<FileFindings.Site> sites = new ArrayList<>();
  private int callsNamedLikeClass;
  private KnownValues knownValues = KnownValues.NOTHING_KNOWN;
  final List<Wrapper> wrappers = new ArrayList<>();
  final List<GivenFunction> given = new ArrayList<>();
  final List<Callback> repeats = new ArrayList<>();

  /** The attributes of functions that are read from it. */
  final Set<String> attributes = new TreeSet<>();

  CallbackUses(String snapshot, Callback callback) {
    this.snapshot = snapshot;
    this.id = callback.key().id(snapshot);
    this.callback = callback;
  }

  void add(FileFindings.Site site) {
    sites.add(site);
    callsNamedLikeClass += site.namedLikeClass() ? 1 : 0;
    knownValues = knownValues.and(site.knownValues());
  }

  void add(FileFindings.Passing passing) {
    knownValues = knownValues.and(passing.knownValues());
  }

  /**
   * The calls of a decorator's result are calls of unrelated functions, so they show it nothing.
   */
  Observations observations() {
    List<ObservedCall> calls =
        callback.isDecoratorResult()
            ? List.of()
            : sites.stream()
                .filter(site -> !site.byName())
                .map(FileFindings.Site::observed)
                .toList();
    return new Observations(callback, calls, List.copyOf(wrappers), List.copyOf(given));
  }

  /** The shape of all its calls together; null without any. */
  private @Nullable Shape shape() {
    return sites.stream()
        .map(this::shapeAmongOthers)
        .min(Comparator.comparingInt(PRECEDENCE::indexOf))
        .orElse(null);
  }

  private Shape shapeAmongOthers(FileFindings.Site site) {
    Shape own = site.arguments().shape();
    return own == Shape.POSITIONAL && !site.arguments().equals(sites.get(0).arguments())
        ? Shape.OPTIONAL
        : own;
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
    if (named || callsNamedLikeClass * 2 >= Math.max(1, sites.size())) {
      return ClassEvidence.NAME;
    }

    return knownValues == KnownValues.ONLY_CLASSES ? ClassEvidence.PASSED : null;
  }

  /** Emits the callback's row, and a row for each other place where it is written. */
  void emit(@Nullable Need need, NeedSpeller speller, Consumer<Row> rows) {
    rows.accept(row(need, speller, false));
    for (Callback repeat : repeats) {
      rows.accept(
          new CallbackUses(snapshot, repeat)
              .row(Rules.decide(Observations.of(repeat)), speller, true));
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

  private CallbackRow row(@Nullable Need need, NeedSpeller speller, boolean repeat) {
    CallbackTyping typing = callback.typing();
    DeclaredType written = typing.decider();
    Category needed = need == null ? null : need.reason().category();
    Evidence withoutNeed = written == null ? Evidence.NONE : Evidence.ANNOTATION;
    NeedSpelling spelling = need == null ? null : speller.spell(need, typing);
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
        typing.declared(),
        sites.size(),
        shape(),
        classEvidence != null,
        classEvidence,
        need == null ? withoutNeed : need.evidence(),
        written == null ? needed : written.category(),
        spelling == null ? null : spelling.suggested(),
        at.cell(),
        repeat,
        typing.declaredAs(),
        typing.text(),
        List.copyOf(attributes),
        need == null ? null : need.reason(),
        typing.catchAll(),
        typing.looseAlias(),
        needed,
        need == null ? null : need.rule(),
        need == null ? null : need.shown().place().path(),
        need == null ? null : need.shown().place().line(),
        need == null ? null : need.shown().place().cell(),
        need == null ? null : need.shown().text(),
        spelling == null ? null : spelling.spelledBy(),
        spelling == null ? null : spelling.spelledAs(),
        callback.parametrized());
  }
}
