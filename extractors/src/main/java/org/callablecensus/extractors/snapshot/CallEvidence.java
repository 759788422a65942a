package org.callablecensus.extractors.snapshot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.types.Need;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/** What the calls and wrappers of one callback show it to need. */
final class CallEvidence {
  private static final List<Shape> PRECEDENCE =
      List.of(
          Shape.NAMED,
          Shape.KWARGS,
          Shape.ARGS_KWARGS,
          Shape.ARGS,
          Shape.OPTIONAL,
          Shape.POSITIONAL);

  /** The different ways in which it is called, in the order of their first places. */
  private final Set<Arguments> ways = new LinkedHashSet<>();

  private @Nullable Shape shape;

  /** A call passes on the *args and **kwargs of a function around it. */
  private boolean getsOwnArguments;

  /** A wrapper that passes it **kwargs adds, takes or supplies a keyword. */
  private boolean wrapperKeywords;

  /** A wrapper changes the arguments in a way that no type can follow. */
  private boolean rewritten;

  /** A wrapper passes on all its positional parameters, so none picks what is called. */
  private boolean broadcast;

  void add(FileFindings.Site site) {
    ways.add(site.arguments());
    Shape own = site.arguments().shape();
    getsOwnArguments |= site.forwards() && own == Shape.ARGS_KWARGS;
    // Two positional ways differ in nothing but their number of arguments.
    own = own == Shape.POSITIONAL && ways.size() > 1 ? Shape.OPTIONAL : own;
    shape = shape == null || PRECEDENCE.indexOf(own) < PRECEDENCE.indexOf(shape) ? own : shape;
  }

  void add(Wrapper wrapper) {
    wrapperKeywords |= wrapper.changesKeywords();
    rewritten |= wrapper.effects().contains(WrapperEffect.REWRITES);
    broadcast |= !wrapper.effects().contains(WrapperEffect.ADDS_POSITIONAL);
  }

  /** That of all its calls together; null without any. */
  @Nullable Shape shape() {
    return shape;
  }

  List<Arguments> ways() {
    return List.copyOf(ways);
  }

  /**
   * By its annotation or its calls. The names of a protocol are a need only if a call uses them.
   */
  @Nullable Need needOf(Callback callback) {
    Need annotated = callback.typing().need();
    if (shape == null) {
      return annotated == null ? null : annotated.uncalled();
    } else if (annotated != null) {
      boolean usesNames =
          callback.typing().named() && (shape == Shape.NAMED || shape == Shape.KWARGS);
      return pastWrappers(usesNames ? annotated.and(Need.of(shape)) : annotated);
    }
    Need need = Need.of(shape);
    return pastWrappers(
        callback.declared() == Declared.LOOSE ? need.because(shown(callback, shape)) : need);
  }

  /** The reason of a loose callback, which is none where no precise type could follow its calls. */
  private @Nullable Reason shown(Callback callback, Shape calls) {
    Reason reason = Need.of(calls).reason();
    Reason header = callback.suggested();
    boolean varies = calls == Shape.OPTIONAL || calls.category() == Category.PARAMSPEC;
    if (callback.kind() == CallbackKind.ELEMENT && varies && !broadcast) {
      return null; // Each item may have a signature of its own.
    } else if (callback.kind() == CallbackKind.RESULT && header != null) {
      return header.and(reason) == header ? reason : header;
    } else if (calls != Shape.ARGS_KWARGS || header == Reason.UNCONSTRAINED) {
      return reason; // The second promises to keep the signature, whatever it does.
    } else if (rewritten && !wrapperKeywords) {
      return null;
    }
    // A tuple and a dict that are mere data bind no ParamSpec, unless they came in as *args.
    return getsOwnArguments || header == Reason.PARAMSPEC ? reason : null;
  }

  /** No ParamSpec can say what its wrappers do to keywords. */
  private Need pastWrappers(Need own) {
    Reason reason = own.reason();
    boolean outgrown = wrapperKeywords && reason != null && reason.category() == Category.PARAMSPEC;
    return outgrown ? own.because(Reason.WRAPPER_KEYWORDS) : own;
  }
}
