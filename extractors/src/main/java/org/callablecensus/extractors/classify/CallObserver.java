package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Reads the calls of one file into the form that the rules for needs use. */
final class CallObserver {
  /** So many nested tuples are followed back to the loop that gives them. */
  private static final int MAX_UNPACKED = 4;

  /** Each call of a function's result asks about its returns, so only so many are read. */
  private static final int MAX_RESULTS = 64;

  private final PythonModule module;
  private final Inference inference;

  CallObserver(PythonModule module, Inference inference) {
    this.module = module;
    this.inference = inference;
  }

  /** A call of a callback itself. */
  ObservedCall of(Call call, Excerpt shown, Origin callee, boolean misfit) {
    return observe(call, shown, call.arguments(), callee, misfit);
  }

  /** The call that a runner is asked to make, with the arguments that it is given for that. */
  ObservedCall ofRun(Call call, List<Call.Argument> arguments, Value callback) {
    return observe(
        call, Excerpt.of(module, call), arguments, inference.originOf(module, callback), false);
  }

  private ObservedCall observe(
      Call call,
      Excerpt shown,
      List<Call.Argument> arguments,
      @Nullable Origin callee,
      boolean misfit) {
    int leading = 0;
    int trailing = 0;
    Set<String> keywords = new LinkedHashSet<>();
    List<String> optional = new ArrayList<>();
    Spread.Rest args = Spread.Rest.NOTHING;
    Spread.Rest kwargs = Spread.Rest.NOTHING;
    for (Call.Argument argument : arguments) {
      Spread spread = spreadOf(argument, callee);
      boolean afterStar = args != Spread.Rest.NOTHING;
      leading += afterStar ? 0 : spread.items();
      trailing += afterStar ? spread.items() : 0;
      keywords.addAll(spread.keys());
      optional.addAll(spread.optionalKeys());
      args = argument.stars() == 1 ? args.and(spread.rest()) : args;
      kwargs = argument.stars() == 2 ? kwargs.and(spread.rest()) : kwargs;
    }
    return new ObservedCall(
        shown,
        new Arguments(
            leading,
            trailing,
            args != Spread.Rest.NOTHING,
            List.copyOf(keywords),
            kwargs != Spread.Rest.NOTHING),
        List.copyOf(optional),
        args,
        kwargs,
        callee == null ? ObservedCall.Callee.GIVEN : kindOf(call, callee),
        misfit,
        standsInVariadicFunction(call),
        call.definition(),
        call.branches());
  }

  private boolean standsInVariadicFunction(Call call) {
    return call.definition() >= 0
        && module.facts().definitions().get(call.definition()).takes(Param.Kind.VAR_POSITIONAL);
  }

  /** An argument without a star is a spread of one item or one key. */
  private Spread spreadOf(Call.Argument argument, @Nullable Origin callee) {
    if (argument.stars() == 0) {
      String keyword = argument.keyword();
      return keyword == null ? Spread.ONE_ITEM : Spread.ofKey(keyword);
    }
    Spread spread = requireNonNullElse(argument.spread(), Spread.DATA);
    return spread.equals(Spread.DATA)
            && callee != null
            && callee.kind() == CallbackKind.PARAMETER
            && cameWith(argument.value(), argument.stars(), (Holder.OfParameter) callee.holder())
        ? Spread.OWN
        : spread;
  }

  /**
   * Whether a value holds arguments that were handed over with the callback: the stored *args or
   * **kwargs of its function, or a tuple beside it, as in "def run(f, args)".
   */
  private boolean cameWith(Value value, int stars, Holder.OfParameter callback) {
    Value source = behindLocal(module.facts(), value);
    for (Definition.Formal formal : callback.definition().formals()) {
      boolean holdsArguments =
          formal.kind().isStarred() || (stars == 1 && formal.name().endsWith("args"));
      if (holdsArguments && holds(source, formal)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // Each part of the facts is decoded once.
  private boolean holds(Value value, Definition.Formal formal) {
    return value instanceof Value.OfParameter slot
        ? module.facts().definitions().get(slot.definition()).formals().get(slot.formal()) == formal
        : value instanceof Value.Attribute attribute
            && formal.storedAs().contains(attribute.name());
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

  /**
   * An object with a {@code __call__} stands in for the function that it stores. The callers of
   * another method are mostly a framework that computes the arguments. And a function that calls
   * another object's field cannot make that field generic.
   */
  private boolean getsArgumentsOfAMethod(Call call, Origin callee) {
    if (!(call.callee() instanceof Value.Attribute)
        || !callee.steps().isEmpty()
        || call.definition() < 0) {
      return false;
    }
    Definition def = module.facts().definitions().get(call.definition());
    return (def.owner() >= 0 || callee.kind() == CallbackKind.VARIABLE)
        && !def.name().equals("__call__")
        && call.arguments().stream()
            .anyMatch(one -> one.spread() != null && one.spread().rest() == Spread.Rest.OWN);
  }

  private ObservedCall.Callee kindOf(Call call, Origin callee) {
    if (isNarrowed(call, callee)) {
      return ObservedCall.Callee.MIXED;
    } else if (getsArgumentsOfAMethod(call, callee)) {
      return ObservedCall.Callee.VARIABLE;
    }
    return switch (callee.kind()) {
      case PARAMETER -> ObservedCall.Callee.GIVEN;
      case VARIABLE ->
          callee.holder() instanceof Holder.OfVariable held && held.variable().owner() >= 0
              ? ObservedCall.Callee.GIVEN
              : ObservedCall.Callee.VARIABLE;
      case ELEMENT -> kindOfItem(callee);
      case RESULT -> kindOfResult(callee);
      case UNKNOWN -> ObservedCall.Callee.PICKED;
    };
  }

  private ObservedCall.Callee kindOfResult(Origin result) {
    if (isMadeFromAFunction(result)) {
      return ObservedCall.Callee.DECORATED;
    }
    return result.holder() instanceof Holder.OfFunction function && returnsAnEntry(function)
        ? ObservedCall.Callee.PICKED
        : ObservedCall.Callee.RESULT;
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
   * An item is picked unless a loop reaches it, over a container that is not itself picked by a
   * key.
   */
  private static ObservedCall.Callee kindOfItem(Origin item) {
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
      return ObservedCall.Callee.RESULT;
    } else if (!(value instanceof Value.Taken loop && loop.step() == Value.Step.ITERATE)
        || isLookedUp(facts, behindLocal(facts, loop.from()))) {
      return ObservedCall.Callee.PICKED;
    }
    return unpacked ? ObservedCall.Callee.MIXED : ObservedCall.Callee.GIVEN;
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
  private static Value behindLocal(Facts facts, Value value) {
    List<Value> ways =
        value instanceof Value.OfVariable local
            ? facts.variables().get(local.index()).values()
            : List.of();
    return ways.size() == 1 ? ways.get(0) : value;
  }
}
