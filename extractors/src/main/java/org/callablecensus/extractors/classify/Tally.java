package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Category;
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

  private static final int MAX_SUGGESTION = 10_000;

  private final String snapshot;
  private final String id;
  Callback callback;
  private int calls;
  private int classyCalls;
  private Reach reach = Reach.NOTHING_KNOWN;

  /** The different ways in which it is called, in the order of their first places. */
  private final Set<Arguments> ways = new LinkedHashSet<>();

  /** That of all its calls together; null without any. */
  private @Nullable Shape shape;

  final List<Callback> repeats = new ArrayList<>();

  /** What the callbacks that it is passed to or stored in need; null if none is known to. */
  @Nullable Need forwarded;

  /** Any callable would do, as far as its header and its other uses go. */
  boolean unconstrained;

  /** A wrapper that passes it **kwargs adds, takes or supplies a keyword. */
  private boolean wrapperKeywords;

  /** A call passes on the *args or **kwargs of a function around it. */
  private boolean getsOwnArguments;

  /** The attributes of functions that are read from it. */
  final Set<String> attributes = new TreeSet<>();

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
    getsOwnArguments |= site.forwards() && site.arguments().shape() == Shape.ARGS_KWARGS;
    // Two positional ways differ in nothing but their number of arguments.
    Shape own = site.arguments().shape();
    own = own == Shape.POSITIONAL && ways.size() > 1 ? Shape.OPTIONAL : own;
    shape = shape == null || PRECEDENCE.indexOf(own) < PRECEDENCE.indexOf(shape) ? own : shape;
  }

  void add(Wrapper wrapper) {
    wrapperKeywords |= wrapper.changesKeywords();
  }

  void add(FileFindings.Passing passing) {
    reach = reach.and(passing.reach());
  }

  /**
   * By its annotation or its calls. The names of a protocol are a need only if a call uses them.
   */
  @Nullable Need ownNeed() {
    Need annotated = callback.typing().need();
    if (annotated == null) {
      return shape == null ? null : pastWrappers(byCalls(shape));
    } else if (shape == null) {
      return annotated.uncalled();
    }
    boolean usesNames =
        callback.typing().named() && (shape == Shape.NAMED || shape == Shape.KWARGS);
    return pastWrappers(usesNames ? annotated.and(Need.of(shape)) : annotated);
  }

  /** A result that is its function's argument needs no more than keeping that one's signature. */
  private Need byCalls(Shape calls) {
    boolean spreadsData =
        calls == Shape.ARGS_KWARGS && !getsOwnArguments && callback.declared() == Declared.LOOSE;
    if (spreadsData) {
      return boundByHeader(Need.SPREAD_DATA);
    }
    Need need = Need.of(calls);
    Reason most = callback.kind() == CallbackKind.RESULT ? callback.bySignature() : null;
    return most != null && most.and(need.reason()) != most ? new Need(need.category(), most) : need;
  }

  /**
   * What is spread may have come in as *args, if the callback's own header suggests a ParamSpec.
   */
  private Need boundByHeader(Need need) {
    boolean bound = need.equals(Need.SPREAD_DATA) && callback.bySignature() == Reason.PARAMSPEC;
    return bound ? Need.of(Reason.PARAMSPEC) : need;
  }

  Evidence evidence() {
    if (callback.typing().need() != null) {
      return Evidence.ANNOTATION;
    } else if (shape != null) {
      return Evidence.CALLS;
    } else if (forwarded != null) {
      return Evidence.FORWARDED;
    } else if (unconstrained || callback.bySignature() == Reason.UNCONSTRAINED) {
      return Evidence.UNCONSTRAINED;
    }
    return callback.bySignature() != null ? Evidence.SIGNATURE : Evidence.NONE;
  }

  /** By the first kind of evidence that it has. */
  @Nullable Need need() {
    return switch (evidence()) {
      case ANNOTATION, CALLS -> ownNeed();
      case FORWARDED -> boundByHeader(requireNonNull(forwarded));
      case UNCONSTRAINED -> Need.of(Reason.UNCONSTRAINED);
      case SIGNATURE -> Need.of(requireNonNull(callback.bySignature()));
      case NONE -> null;
    };
  }

  /** No ParamSpec can say what its wrappers do to keywords. */
  private Need pastWrappers(Need own) {
    Reason reason = own.reason();
    boolean outgrown = wrapperKeywords && reason != null && reason.category() == Category.PARAMSPEC;
    return outgrown ? new Need(own.category(), Reason.WRAPPER_KEYWORDS) : own;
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

  private @Nullable String suggestion() {
    String text = Proposals.HYBRID.spell(CallableType.of(Suggestion.serving(List.copyOf(ways))));
    return text == null ? null : Folding.shorten(text, MAX_SUGGESTION);
  }

  private CallbackRow row(boolean repeat) {
    Need need = need();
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
        callback.typing().catchAll());
  }
}
