package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Lines;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.infer.StoredParameters;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.IgnoreComment;
import org.jspecify.annotations.Nullable;

/**
 * Tells how an author quieted the type checker at a call, an argument or a wrapper. Each answer is
 * a value of the column {@code silenced}: the text of a comment, "cast", or null.
 */
public final class Silencing {
  private static final String CAST = "cast";

  private Silencing() {}

  /** A checker reports a wrong call either at the whole call or at one of its arguments. */
  static @Nullable String ofCall(PythonModule module, Call call) {
    String comment =
        module.facts().ignoreComments().isEmpty()
            ? null
            : commentAt(module, module.facts().excerpts().lines(call));
    return comment != null ? comment : ifCast(module, call.callee());
  }

  static @Nullable String ofArgument(PythonModule module, Call call, Call.Argument argument) {
    String comment = null;
    if (!module.facts().ignoreComments().isEmpty()) {
      List<Lines> lines = module.facts().excerpts().lines(call.withArguments(List.of(argument)));
      // What is decorated has its errors reported at the decorator.
      comment = commentAt(module, lines.get(call.syntax() == Call.Syntax.PARENTHESES ? 1 : 0));
      comment = comment != null ? comment : standardCommentOn(module, call.place().line());
    }
    return comment != null ? comment : ifCast(module, argument.value());
  }

  /** The def comes last, because a comment there is the most likely to be about something else. */
  public static @Nullable String ofWrapper(
      PythonModule module, WrapperCandidate wrapper, List<Call> callsOfCallback) {
    WrapperCandidate.Return handedOut = wrapper.handedOut();
    String found = handedOut == null ? null : commentAt(module, handedOut.lines());
    if (found == null
        && handedOut != null
        && handedOut.casts().stream().anyMatch(name -> module.meaningOfHead(name).is(CAST))) {
      return CAST;
    }
    for (int i = 0; i < callsOfCallback.size() && found == null; i++) {
      found = ofCall(module, callsOfCallback.get(i));
    }
    return found != null ? found : commentAt(module, wrapper.header());
  }

  private static @Nullable String ifCast(PythonModule module, Value value) {
    return value instanceof Value.Result result
            && StoredParameters.isCast(module, module.facts().calls().get(result.call()))
        ? CAST
        : null;
  }

  /** Mypy reports at the call's first line that no overload takes an argument. */
  private static @Nullable String standardCommentOn(PythonModule module, int line) {
    return commentsNear(module, new Lines(line, line)).stream()
        .filter(one -> one.dialect() == IgnoreComment.Dialect.STANDARD)
        .map(IgnoreComment::text)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String commentAt(PythonModule module, List<Lines> places) {
    String found = null;
    for (int i = 0; i < places.size() && found == null; i++) {
      found = commentAt(module, places.get(i));
    }
    return found;
  }

  private static @Nullable String commentAt(PythonModule module, Lines place) {
    return commentsNear(module, place).stream()
        .filter(one -> one.hides(place.first(), place.last()))
        .map(IgnoreComment::text)
        .findFirst()
        .orElse(null);
  }

  /** The comments that apply to any of some lines. */
  private static List<IgnoreComment> commentsNear(PythonModule module, Lines place) {
    List<IgnoreComment> all = module.facts().ignoreComments();
    List<IgnoreComment> near = new ArrayList<>();
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).line() < place.first()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < all.size() && all.get(i).line() <= place.last(); i++) {
      near.add(all.get(i));
    }
    return near;
  }
}
