package org.callablecensus.extractors.classify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * Tells which parameter an argument goes to, and which declarations judge it. Calls of one shape
 * share the answer, or a function's overloads would cost their number for each call.
 */
final class ParameterMatcher {
  /** The position or keyword of an argument, in a call of some shape. */
  private record Slot(
      Meaning.Access access, Arguments call, @Nullable String keyword, int position) {}

  /**
   * The parameter that gets an argument.
   *
   * @param judged some declaration may have a verdict on the argument
   * @param judges its declaration in each overload that the call fits; NONE where one takes no
   *     callback
   */
  record Match(
      Holder.OfParameter parameter,
      boolean judged,
      List<Declaration> judges,
      Map<List<CallableType>, Verdict> verdicts) {
    Verdict accepts(PassedValue value) {
      return verdicts.computeIfAbsent(
          value.versions().stream().map(CallableType::shape).toList(),
          shapes -> judges.stream().map(value::compatibleWith).reduce(Verdict.NO, Verdict::or));
    }
  }

  private final CallbackReader callbacks;
  private final CallbackParameters targets;
  private final ModuleCache<List<Definition>, Map<Slot, Optional<Match>>> known =
      new ModuleCache<>();

  ParameterMatcher(CallbackReader callbacks, CallbackParameters targets) {
    this.callbacks = callbacks;
    this.targets = targets;
  }

  /** The parameter that gets an argument; null if that parameter cannot be a callback. */
  @Nullable Match of(CalledDefinitions target, Call call, int position) {
    Meaning.Functions functions = target.functions();
    String keyword = call.arguments().get(position).keyword();
    if (functions.definitions().size() == 1) {
      return among(functions.definitions(), functions, keyword, position);
    }
    Slot slot = new Slot(functions.access(), Arguments.of(call.arguments()), keyword, position);
    return known
        .get(functions.module(), functions.definitions(), HashMap::new)
        .computeIfAbsent(
            slot,
            key ->
                Optional.ofNullable(
                    among(fitting(slot.call, target), functions, keyword, position)))
        .orElse(null);
  }

  private List<Definition> fitting(Arguments call, CalledDefinitions target) {
    return target.functions().definitions().stream()
        .filter(def -> Fit.of(call, targets.signature(target, def)) != Verdict.NO)
        .toList();
  }

  /** The overloads that the call fits judge it, and their implementation only if none does. */
  private @Nullable Match among(
      List<Definition> fitting,
      Meaning.Functions functions,
      @Nullable String keyword,
      int position) {
    Holder.OfParameter parameter = null;
    for (int i = 0; i < fitting.size() && parameter == null; i++) {
      parameter = parameterOf(fitting.get(i), functions, keyword, position);
    }
    if (parameter == null) {
      return null;
    }
    List<Declaration> judges =
        Definitions.visible(functions.module(), fitting).stream()
            .map(def -> declaration(parameterOf(def, functions, keyword, position)))
            .toList();
    return new Match(
        parameter, fitting.size() > 1 || judges.get(0).isCallable(), judges, new HashMap<>());
  }

  private Holder.@Nullable OfParameter parameterOf(
      Definition def, Meaning.Functions functions, @Nullable String keyword, int position) {
    int index = def.formalFor(keyword, position, functions.binds(def));
    return index >= 0 && targets.candidates(functions.module(), def).get(index)
        ? new Holder.OfParameter(functions.module(), def, index)
        : null;
  }

  /** Reads the parameter's own annotation, or else those of its other versions. */
  private Declaration declaration(Holder.@Nullable OfParameter parameter) {
    if (parameter == null) {
      return Declaration.NONE;
    }
    Term annotation = parameter.formal().annotation();
    return annotation != null
        ? targets.declaration(parameter.module(), annotation)
        : callbacks.of(parameter).declaration();
  }
}
