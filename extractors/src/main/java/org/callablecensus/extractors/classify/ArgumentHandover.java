package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Spread;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Describes the handover of a callback that is an argument in a call of the repository. */
record ArgumentHandover(PythonModule module, Inference inference, Call call, Value callback) {
  /** So many casts, locals and decorators are followed from a return to the call that it gives. */
  private static final int MAX_DEPTH = 4;

  /** The callback fills a field of a class. */
  Handover toField(Callback.Key from, Callback.Key field) {
    return handover(from, field, ownArguments(), false);
  }

  /** The callback fills a parameter. If that is a runner's, the further arguments are for it. */
  Handover toParameter(
      Callback.Key from, Callback.Key to, Holder.OfParameter parameter, boolean bound) {
    Definition def = parameter.definition();
    boolean runs =
        HeaderReader.precedesStar(parameter)
            && !Declaration.of(parameter.module(), def.returns()).isCallable();
    return handover(from, to, runs ? surplus(def, bound) : ownArguments(), runs);
  }

  private Handover handover(
      Callback.Key from,
      Callback.Key to,
      @Nullable List<Call.Argument> forCallback,
      boolean fillsStar) {
    Handover.Run run =
        forCallback == null
            ? null
            : new Handover.Run(
                new CallObserver(module, inference).ofRun(call, forCallback, callback), fillsStar);
    return new Handover.ToCallback(
        from, to, isReturned() ? Handover.Link.SAME_TYPE : Handover.Link.ARGUMENT, run);
  }

  /** The arguments that go to *args and **kwargs. */
  private List<Call.Argument> surplus(Definition def, boolean bound) {
    boolean takesKeywords = def.takes(Param.Kind.VAR_KEYWORD);
    List<Call.Argument> surplus = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Call.Argument argument = call.arguments().get(i);
      boolean named = argument.stars() == 2 || argument.keyword() != null;
      boolean free = argument.stars() > 0 || def.formalFor(argument.keyword(), i, bound) < 0;
      if (free && (takesKeywords || !named)) {
        surplus.add(argument);
      }
    }
    return surplus;
  }

  /**
   * In "invoke(f, args, kwargs)", the caller's own *args and **kwargs are for f. Null if there are
   * none.
   */
  private @Nullable List<Call.Argument> ownArguments() {
    List<Call.Argument> own = new ArrayList<>();
    for (Call.Argument argument : call.arguments()) {
      Value.OfParameter slot = module.facts().parameterOf(argument.value());
      if (argument.stars() == 0 && slot != null) {
        Param.Kind kind =
            module.facts().definitions().get(slot.definition()).formals().get(slot.formal()).kind();
        if (kind.isStarred()) {
          own.add(
              new Call.Argument(
                  kind == Param.Kind.VAR_POSITIONAL ? 1 : 2, null, slot, 0, 0, false, Spread.OWN));
        }
      }
    }
    return own.isEmpty() ? null : own;
  }

  /** A function that returns what the call makes of its callback decorates that callback too. */
  boolean isReturned() {
    if (call.definition() < 0) {
      return false;
    }
    Definition def = module.facts().definitions().get(call.definition());
    Declaration returns = Declaration.of(module, def.returns());
    boolean mayBeFunction =
        returns.isCallable()
            || def.returns() == null
            || module.meaningBehindAliases(def.returns()).is("Any");
    return mayBeFunction && isAmong(def.results(), returns.isCallable(), 0);
  }

  /**
   * With {@code inArguments}, it also looks inside other calls, such as a cast or a second
   * decorator.
   */
  private boolean isAmong(List<Value> values, boolean inArguments, int depth) {
    return depth < MAX_DEPTH && values.stream().anyMatch(one -> isIn(one, inArguments, depth + 1));
  }

  private boolean isIn(Value value, boolean inArguments, int depth) {
    if (value instanceof Value.Result result) {
      Call made = module.facts().calls().get(result.call());
      List<Value> from = made.arguments().stream().map(Call.Argument::value).toList();
      // What "self.hooks.register(wrap(f))" returns need not be made from its argument.
      boolean isMethod = made.callee() instanceof Value.Attribute && made.type() == null;
      return made.equals(call) || (inArguments && !isMethod && isAmong(from, true, depth));
    } else if (value instanceof Value.OfVariable local) {
      return isAmong(module.facts().variables().get(local.index()).values(), inArguments, depth);
    }
    return value instanceof Value.OneOf choice && isAmong(choice.ways(), inArguments, depth);
  }
}
