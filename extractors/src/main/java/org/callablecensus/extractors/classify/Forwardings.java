package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.CallGroup;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.StandardCallback;
import org.callablecensus.extractors.facts.Store;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/** Notes where a file sends its loose callbacks, other than as arguments to its repository. */
public final class Forwardings {
  private final PythonModule module;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final FileFindings found;

  public Forwardings(
      PythonModule module, Inference inference, CallbackReader callbacks, FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.found = found;
  }

  public void find() {
    module.facts().stores().forEach(this::stored);
    module.facts().callGroups().forEach(this::givenToLibrary);
    module.facts().tellingDefinitions().forEach(this::returned);
  }

  private void stored(Store store) {
    Callback.Key from = callbacks.looseOne(module, store.value());
    if (from != null) {
      Declaration declaration =
          Declaration.of(inference.typeOf(module, store.target()).annotations());
      add(from, inference.originOf(module, store.target()), declaration);
    }
  }

  private void add(Callback.Key from, @Nullable Origin to, Declaration declaration) {
    Need need = declaration.need();
    found.forwardings.add(
        new FileFindings.Forwarding(
            from,
            to == null ? null : callbacks.keyOf(to),
            need == null ? null : need.uncalled(),
            Bearing.SAME_TYPE));
  }

  private void givenToLibrary(CallGroup group) {
    if (!StandardCallback.named(group.name()).isEmpty()) {
      group.calls().forEach(index -> givenToLibrary(module.facts().calls().get(index)));
    }
  }

  private void givenToLibrary(Call call) {
    for (StandardCall standard : StandardCall.of(inference, module, call)) {
      Callback.Key from = callbacks.looseOne(module, standard.inner().callee());
      if (from != null) {
        found.forwardings.add(new FileFindings.Forwarding(from, standard.need()));
      }
    }
  }

  /** It may return a callback, or a container of them. */
  private void returned(Definition def) {
    Term returns = def.returns();
    if (returns == null || def.results().isEmpty()) {
      return;
    }
    Declaration whole = Declaration.of(module, returns);
    def.results().forEach(result -> returned(def, result, "r", whole));
    for (Term item : returns.plain().children()) {
      Declaration items = Declaration.of(module, item);
      def.results()
          .forEach(
              result -> returned(def, new Value.Taken(result, Value.Step.ITERATE), "e", items));
    }
  }

  /** A function's own parameter goes back to its own caller, and not to all who call the result. */
  private void returned(Definition def, Value value, String steps, Declaration declaration) {
    Callback.Key from = declaration.isCallable() ? callbacks.looseOne(module, value) : null;
    if (from != null && !isArgument(requireNonNull(inference.originOf(module, value)))) {
      add(
          from,
          new Origin(
              Via.RESULT,
              new Holder.OfFunction(module, def),
              steps,
              "",
              false,
              false,
              module,
              value),
          declaration);
    }
  }

  private static boolean isArgument(Origin origin) {
    return origin.kind() == CallbackKind.PARAMETER
        && (origin.via() == Via.DIRECT || origin.via() == Via.LOCAL);
  }

  /** In "ensure_sync(view)(x=1)", the call of a result that may be the argument is one of view. */
  void calledThrough(Call call, Callback owner) {
    if (owner.kind() == CallbackKind.RESULT
        && owner.bySignature() != null
        && call.callee() instanceof Value.Result result) {
      for (Call.Argument argument : module.facts().calls().get(result.call()).arguments()) {
        Callback.Key from = callbacks.looseOne(module, argument.value());
        if (from != null) {
          found.forwardings.add(
              new FileFindings.Forwarding(from, Need.of(Arguments.of(call.arguments()).shape())));
        }
      }
    }
  }

  /** What callers give to a method's parameter reaches that of each override. */
  void overriding(Holder.OfParameter parameter, Callback.Key key) {
    Definition def = parameter.definition();
    if (def.owner() < 0 || def.name().equals("__init__") || def.name().equals("__new__")) {
      return;
    }
    Value inherited = new Value.Attribute(new Value.Receiver(def.owner(), true), def.name(), true);
    for (Inferred type : inference.typeOf(module, inherited).types()) {
      if (type instanceof Inferred.Defined base) {
        Definition overridden = base.functions().definitions().get(0);
        int index =
            overridden.formals().stream()
                .map(Definition.Formal::name)
                .toList()
                .indexOf(parameter.name());
        if (index >= 0) {
          Callback from =
              callbacks
                  .of(new Holder.OfParameter(base.functions().module(), overridden, index))
                  .callback();
          found.forwardings.add(
              new FileFindings.Forwarding(from.key(), key, null, Bearing.SAME_TYPE));
        }
      }
    }
  }
}
