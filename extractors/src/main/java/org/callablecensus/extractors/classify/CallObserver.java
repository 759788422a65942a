package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.classify.ObservedCall.Trait;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Reads the calls of one file into the form that the rules for needs use. */
final class CallObserver {
  /** How many of a variable's values are searched for a wrapper. Every call repeats the search. */
  private static final int MAX_VALUES = 16;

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
        callee == null
            ? ObservedCall.Callee.GIVEN
            : new CalleeReader(inference).kindOf(call, callee),
        traits(call, arguments, callee, misfit),
        call.definition(),
        call.branches());
  }

  private Set<Trait> traits(
      Call call, List<Call.Argument> arguments, @Nullable Origin callee, boolean misfit) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (misfit) {
      traits.add(Trait.MISFIT);
    }
    if (standsInFunctionWith(call, Param.Kind.VAR_POSITIONAL)) {
      traits.add(Trait.IN_VARIADIC_FUNCTION);
    }
    if (arguments.stream().anyMatch(argument -> argument.stars() == 2)
        && standsInFunctionWith(call, Param.Kind.VAR_KEYWORD)
        && standsInFunctionWith(call, Param.Kind.KEYWORD_ONLY)) {
      traits.add(Trait.BESIDE_KEYWORDS);
    }
    if (callee != null && callee.rebound()) {
      traits.add(Trait.REBOUND);
      if (isWrappedInPlace(call.callee())) {
        traits.add(Trait.WRAPPED);
      }
    }
    if (callee != null && getsArgumentsOfAMethod(call, callee)) {
      traits.add(Trait.FED_BY_A_METHOD);
    }
    if (arguments.stream().anyMatch(argument -> cameWith(argument, callee))) {
      traits.add(Trait.FED_BY_ITS_GIVER);
    }
    return traits;
  }

  private boolean isWrappedInPlace(Value name) {
    return name instanceof Value.OfVariable local
        && module.facts().variables().get(local.index()).values().stream()
            .limit(MAX_VALUES)
            .anyMatch(value -> isMadeFrom(value, name));
  }

  /** Whether a value is the result of a call such as "wrap(source)". A cast does not count. */
  private boolean isMadeFrom(Value value, Value source) {
    if (!(value instanceof Value.Result result)) {
      return false;
    }
    Call maker = module.facts().calls().get(result.call());
    return maker.type() == null && source.equals(maker.argument(0));
  }

  private boolean standsInFunctionWith(Call call, Param.Kind kind) {
    return call.definition() >= 0
        && module.facts().definitions().get(call.definition()).takes(kind);
  }

  /** An argument without a star is a spread of one item or one key. */
  private Spread spreadOf(Call.Argument argument, @Nullable Origin callee) {
    if (argument.stars() == 0) {
      String keyword = argument.keyword();
      return keyword == null ? Spread.ONE_ITEM : Spread.ofKey(keyword);
    }
    Spread spread = requireNonNullElse(argument.spread(), Spread.DATA);
    return spread.equals(Spread.DATA) && cameWith(argument, callee) ? Spread.OWN : spread;
  }

  /**
   * Whether a starred argument holds arguments that were handed over with the callback: the stored
   * *args or **kwargs of its function, or a tuple beside it, as in "def run(f, args)".
   */
  private boolean cameWith(Call.Argument argument, @Nullable Origin callee) {
    int stars = argument.stars();
    if (stars == 0 || callee == null || callee.kind() != CallbackKind.PARAMETER) {
      return false;
    }
    Value source = CalleeReader.behindLocal(module.facts(), argument.value());
    for (Definition.Formal formal : ((Holder.OfParameter) callee.holder()).definition().formals()) {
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
}
