package org.callablecensus.extractors.classify;

import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.extractors.classify.ObservedCall.Callee;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Tells how a call gets at the function that it runs. */
final class CalleeReader {
  /** So many nested tuples are followed back to the loop that gives them. */
  private static final int MAX_UNPACKED = 4;

  /** Each call of a function's result asks about its returns, so only so many are read. */
  private static final int MAX_RESULTS = 64;

  /** It asks about the function's parameters too. */
  private static final int MAX_PARAMETERS = 64;

  private final Inference inference;

  CalleeReader(Inference inference) {
    this.inference = inference;
  }

  Callee kindOf(Call call, Origin callee) {
    if (isNarrowed(call, callee)) {
      return Callee.MIXED;
    }
    return switch (callee.kind()) {
      case PARAMETER -> Callee.GIVEN;
      case VARIABLE ->
          callee.holder() instanceof Holder.OfVariable held && held.variable().owner() >= 0
              ? Callee.GIVEN
              : Callee.VARIABLE;
      case ELEMENT -> kindOfItem(callee);
      case RESULT -> kindOfResult(callee);
      case UNKNOWN -> Callee.PICKED;
    };
  }

  /**
   * Where an isinstance tests the callback, a call may be meant only for instances of that class.
   * That holds for a call in a branch, and for one of an attribute that stores the callback.
   */
  private boolean isNarrowed(Call call, Origin callee) {
    return callee.kind() == CallbackKind.PARAMETER
        && (!call.branches().isEmpty() || call.callee() instanceof Value.Attribute)
        && TestedParameters.isTested(inference, (Holder.OfParameter) callee.holder());
  }

  private Callee kindOfResult(Origin result) {
    if (isMadeFromAFunction(result) || takesAFunction(result.holder())) {
      return Callee.DECORATED;
    }
    return result.holder() instanceof Holder.OfFunction function && returnsAnEntry(function)
        ? Callee.PICKED
        : Callee.RESULT;
  }

  private static boolean takesAFunction(@Nullable Holder maker) {
    return maker instanceof Holder.OfFunction function
        && IntStream.range(0, Math.min(function.definition().formals().size(), MAX_PARAMETERS))
            .mapToObj(i -> new Holder.OfParameter(function.module(), function.definition(), i))
            .anyMatch(parameter -> Declaration.of(parameter.annotations()).isCallable());
  }

  private static boolean returnsAnEntry(Holder.OfFunction function) {
    Facts facts = function.module().facts();
    return function.definition().results().stream()
        .limit(MAX_RESULTS)
        .anyMatch(value -> isLookedUp(facts, behindLocal(facts, value)));
  }

  /** The second result in "retry(3)(f)" counts too, whatever f turns out to be. */
  private boolean isMadeFromAFunction(Origin result) {
    if (!(result.source() instanceof Value.Result made)) {
      return false;
    }
    List<Call.Argument> arguments = result.module().facts().calls().get(made.call()).arguments();
    return arguments.stream()
        .anyMatch(
            one ->
                result.steps().endsWith("rr")
                    ? one.isPositional()
                    : isFunction(result.module(), one.value()));
  }

  private boolean isFunction(PythonModule home, Value value) {
    return inference.typeOf(home, value).types().stream()
        .anyMatch(type -> type instanceof Inferred.Defined || type instanceof Inferred.Annotated);
  }

  /**
   * An item counts as picked, unless it is part of a result, is a fixed part, or is reached by a
   * loop over a container that no key picks.
   */
  private static Callee kindOfItem(Origin item) {
    Facts facts = item.module().facts();
    Value value = item.source();
    boolean unpacked = false;
    for (int i = 0;
        i < MAX_UNPACKED && value instanceof Value.Taken part && part.step() == Value.Step.UNPACK;
        i++) {
      value = behindLocal(facts, part.from());
      unpacked = true;
    }
    if (item.steps().contains("r") || (unpacked && value instanceof Value.Result)) {
      return Callee.RESULT;
    } else if (isFixedPart(facts, value, unpacked)) {
      return Callee.PART;
    } else if (!(value instanceof Value.Taken loop && loop.step() == Value.Step.ITERATE)
        || isLookedUp(facts, behindLocal(facts, loop.from()))) {
      return Callee.PICKED;
    }
    return unpacked ? Callee.MIXED : Callee.GIVEN;
  }

  /** A part of "jobs[name]" is still picked by that name. */
  private static boolean isFixedPart(Facts facts, Value value, boolean unpacked) {
    if (value instanceof Value.Taken part && (part.position() >= 0 || !part.key().isEmpty())) {
      return !isLookedUp(facts, behindLocal(facts, part.from()));
    }
    return unpacked && value instanceof Value.OfParameter;
  }

  /** As in "hooks[event]", "hooks.get(event)" or "list(hooks[event])". */
  private static boolean isLookedUp(Facts facts, Value container) {
    if (container instanceof Value.Result result) {
      Call call = facts.calls().get(result.call());
      return call.callee() instanceof Value.Attribute method
          ? Naming.takesItem(method.name()) || isLookedUp(facts, method.object())
          : isLookedUp(facts, call.argument(0));
    }
    return container instanceof Value.Taken taken
        && (taken.step() == Value.Step.INDEX || isLookedUp(facts, taken.from()));
  }

  /** The one value that a local is given; else the value itself. */
  static Value behindLocal(Facts facts, Value value) {
    List<Value> ways =
        value instanceof Value.OfVariable local
            ? facts.variables().get(local.index()).values()
            : List.of();
    return ways.size() == 1 ? ways.get(0) : value;
  }
}
