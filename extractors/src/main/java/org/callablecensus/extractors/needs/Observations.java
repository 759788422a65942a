package org.callablecensus.extractors.needs;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.GivenFunction;
import org.callablecensus.extractors.classify.ObservedCall;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.DeclaredType;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * All that the rules know about one callback.
 *
 * @param callback its declaration, and what the header of its function shows
 * @param calls its calls in source order, without those that were only guessed from a name
 * @param wrappers the functions that pass their own *args or **kwargs on to it
 * @param given the functions that it gets as an argument, by decoration, as its default or by
 *     assignment
 * @param marks what is known of where it goes
 * @param received the need of what it is handed to; null if nothing that it is handed to has one
 */
public record Observations(
    Callback callback,
    List<ObservedCall> calls,
    List<Wrapper> wrappers,
    List<GivenFunction> given,
    Set<Mark> marks,
    @Nullable Need received) {

  /** Each call is tried on only so many of the given functions' signatures. */
  private static final int MAX_TRIED = 64;

  /** One thing that is known of where a callback goes. */
  public enum Mark {
    /** It is handed to a callback that is called, or is itself called. */
    REACHES_A_CALL,
    /**
     * It is passed to another callback of the repository, stored in one, or shared with an
     * override.
     */
    HANDED_ON,
    /** It is returned, tested, compared or inspected, here or in a callback that gets it. */
    INSPECTED,
    /** Its parameters are listed at run time, here or in a callback that gets it. */
    SIGNATURE_READ,
    /** Code that we do not see may get hold of it, here or from a callback that gets it. */
    LEAVES_SIGHT,
    /** It is a parameter of a method that the repository overrides. */
    OVERRIDDEN,
    /** Its own function uses it in a way that we do not follow, as by putting it in a list. */
    LOST
  }

  /** What a callback's own uses show. {@link Marker} adds what depends on other callbacks. */
  public Observations(
      Callback callback,
      List<ObservedCall> calls,
      List<Wrapper> wrappers,
      List<GivenFunction> given) {
    this(
        callback,
        calls,
        wrappers,
        given,
        calls.isEmpty() ? Set.of() : Set.of(Mark.REACHES_A_CALL),
        null);
  }

  /** A callback of which only the declaration is known. */
  public static Observations of(Callback callback) {
    return new Observations(callback, List.of(), List.of(), List.of());
  }

  Observations receiving(Need need) {
    return new Observations(callback, calls, wrappers, given, marks, need);
  }

  Observations marked(Mark mark) {
    Set<Mark> all = EnumSet.of(mark);
    all.addAll(marks);
    return new Observations(callback, calls, wrappers, given, all, received);
  }

  boolean reachesACall() {
    return marks.contains(Mark.REACHES_A_CALL);
  }

  boolean signatureIsRead() {
    return marks.contains(Mark.SIGNATURE_READ);
  }

  boolean has(Mark mark) {
    return marks.contains(mark);
  }

  /** The precise Callable or the protocol that it is declared as; null if there is none. */
  @Nullable DeclaredType preciseType() {
    return callback.typing().decider();
  }

  @Nullable ObservedCall firstCall(Predicate<ObservedCall> test) {
    for (ObservedCall call : calls) {
      if (test.test(call)) {
        return call;
      }
    }
    return null;
  }

  /**
   * Whether one signature must fit all its calls. Unlike functions count only if all calls agree.
   */
  boolean callsShareASignature() {
    return firstCall(call -> call.callee() == ObservedCall.Callee.DECORATED) == null
        && (firstCall(call -> !call.isShapedLike(calls.get(0))) == null
            || !mayHoldUnlikeFunctions());
  }

  /** Whether its calls may run different functions, as where each subclass fills an attribute. */
  private boolean mayHoldUnlikeFunctions() {
    Predicate<ObservedCall> onlyOptions =
        call -> call.kwargs() == Spread.Rest.DATA && !call.hasKeywords();
    return callback.kind() == CallbackKind.VARIABLE
        || callback.parametrized()
        || firstCall(onlyOptions.or(ObservedCall::isOneOfUnlikeFunctions)) != null
        || refusedCall() != null;
  }

  /** Whether opposite branches call it in different ways, each perhaps for other functions. */
  boolean branchesPickACall() {
    return BranchedCalls.anyDiffer(calls, (one, other) -> !one.isShapedLike(other));
  }

  /** A call that one of the given functions cannot take; null if there is none. */
  @Nullable ObservedCall refusedCall() {
    List<Arguments> ways = calls.stream().map(ObservedCall::arguments).distinct().toList();
    for (CallableType function : givenSignatures().stream().limit(MAX_TRIED).toList()) {
      for (Arguments way : ways) {
        if (Fit.of(way, function) == Verdict.NO) {
          return firstCall(call -> call.arguments().equals(way));
        }
      }
    }
    return null;
  }

  /** The different signatures of the given functions, as far as they are known. */
  List<CallableType> givenSignatures() {
    return given.stream().flatMap(function -> function.signatures().stream()).distinct().toList();
  }

  /** The different lists of arguments that its calls have. */
  List<Arguments> waysOfCalling() {
    return calls.stream().flatMap(call -> call.ways().stream()).distinct().toList();
  }
}
