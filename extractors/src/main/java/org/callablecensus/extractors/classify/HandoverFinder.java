package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import org.callablecensus.extractors.classify.FunctionHeader.Trait;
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
import org.jspecify.annotations.Nullable;

/**
 * Notes where a file sends its loose callbacks: into variables, to the standard library, and as
 * results.
 */
public final class HandoverFinder {

  private final PythonModule module;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final FileFindings found;

  public HandoverFinder(
      PythonModule module, Inference inference, CallbackReader callbacks, FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.found = found;
  }

  /** Notes the stores, the calls of the standard library and the returns. */
  public void find() {
    module.facts().stores().forEach(this::stored);
    module.facts().callGroups().forEach(this::givenToLibrary);
    module.facts().annotatedOrCallingDefinitions().forEach(this::returned);
  }

  private void stored(Store store) {
    Callback.Key from = callbacks.looseOne(module, store.value());
    if (from != null) {
      Declaration declaration =
          Declaration.of(inference.typeOf(module, store.target()).annotations());
      sharesType(from, inference.originOf(module, store.target()), declaration);
    }
  }

  private void sharesType(Callback.Key from, @Nullable Origin to, Declaration declaration) {
    Callback.Key key = to == null || to.byName() ? null : callbacks.keyOf(to);
    if (key != null) {
      found.handovers.add(new Handover.ToCallback(from, key, Handover.Link.SAME_TYPE, null));
    }
    if (declaration.decidingType() != null) {
      found.handovers.add(
          new Handover.ToDeclaration(from, callbacks.receiver(to, declaration, from)));
    }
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
        givenTo(from, call, standard);
      }
    }
  }

  /**
   * A decorator such as contextmanager takes any callable, so it matters only if its result is
   * returned.
   */
  void givenTo(Callback.Key from, Call call, StandardCall standard) {
    Call inner = standard.inner();
    if (standard.taker().decorates()
        && !new ArgumentHandover(module, inference, call, inner.callee()).isReturned()) {
      return;
    }
    ObservedCall made =
        new CallObserver(module, inference).ofRun(call, inner.arguments(), inner.callee());
    if (standard.showsNeed(made)) {
      found.handovers.add(new Handover.ToCall(from, made));
    }
  }

  /** Notes that a written call leads to another one, whose callee is the callback. */
  void calledAs(Callback.Key from, Call written, Call made) {
    found.handovers.add(
        new Handover.ToCall(
            from,
            new CallObserver(module, inference).ofRun(written, made.arguments(), made.callee())));
  }

  /** A function may return a callback, or a container of them. */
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
      Holder function = new Holder.OfFunction(module, def);
      sharesType(
          from,
          new Origin(Via.RESULT, function, steps, "", false, false, module, value),
          declaration);
    }
  }

  private static boolean isArgument(Origin origin) {
    return origin.kind() == CallbackKind.PARAMETER
        && (origin.via() == Via.DIRECT || origin.via() == Via.LOCAL);
  }

  /** In "ensure_sync(view)(x=1)", the call of a result that may be the argument is one of view. */
  void calledThrough(Call call, Callback owner) {
    Callback.Key wrapped = owner.header().standsInFor();
    if (wrapped != null) {
      found.handovers.add(
          new Handover.ToCallback(owner.key(), wrapped, Handover.Link.STANDS_IN, null));
    }
    if (owner.header().has(Trait.RETURNS_ARGUMENT)
        && call.callee() instanceof Value.Result result) {
      Value decorated = module.facts().calls().get(result.call()).argument(0);
      Callback.Key from = callbacks.looseOne(module, decorated);
      if (from != null) {
        calledAs(from, call, call.with(decorated, call.arguments()));
      }
    }
  }

  /** A method and its overrides get the same callbacks, so simple needs travel between them. */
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
          found.handovers.add(new Handover.ToCallback(from.key(), key, Handover.Link.BASE, null));
          found.handovers.add(
              new Handover.ToCallback(key, from.key(), Handover.Link.OVERRIDE, null));
        }
      }
    }
  }
}
