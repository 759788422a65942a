package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Reason;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Need;
import org.jspecify.annotations.Nullable;

/**
 * How a generic need bears on a callback that is handed to its owner. A decorator or runner takes
 * any callable, so being given to one is no reason to need a ParamSpec.
 *
 * @param inherits the callback has that need too
 * @param shown else, what the handover shows in its place
 */
public record Bearing(boolean inherits, @Nullable Reason shown) {
  /** Of a callback that has its receiver's type, since it is stored there or overridden by it. */
  static final Bearing SAME_TYPE = new Bearing(true, null);

  private static final Bearing NONE = new Bearing(false, null);
  private static final int MAX_DEPTH = 4;

  /** Of an argument whose function returns what the call makes of it, and so decorates it too. */
  static Bearing of(PythonModule module, Call call) {
    if (call.definition() < 0) {
      return NONE;
    }
    Definition def = module.facts().definitions().get(call.definition());
    boolean decorates = Declaration.of(module, def.returns()).isCallable();
    return new Search(module.facts(), call, decorates).finds(def.results(), 0) ? SAME_TYPE : NONE;
  }

  /** Where the function is a runner, the arguments that it gets for the callback decide. */
  static Bearing of(PythonModule module, Call call, Holder.OfParameter receiver, boolean bound) {
    Definition def = receiver.definition();
    boolean runs =
        SignatureEvidence.precedesStar(receiver)
            && !Declaration.of(receiver.module(), def.returns()).isCallable();
    return runs
        ? new Bearing(false, given(surplus(call, def, bound), call.forwards()).reason())
        : of(module, call);
  }

  /** What arguments that a runner is given show. A dict that is mere data may well be empty. */
  static Need given(List<Call.Argument> arguments, boolean forwards) {
    Arguments all = Arguments.of(arguments);
    Need need = Need.of(all.shape());
    return all.doubleStar() && all.keywords().isEmpty() && !forwards ? need.because(null) : need;
  }

  public Need on(Need receivers) {
    return inherits || !receivers.isGeneric() ? receivers : receivers.because(shown);
  }

  /** The arguments that go to *args and **kwargs. */
  private static List<Call.Argument> surplus(Call call, Definition def, boolean bound) {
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
   * Looks for a call's result among values.
   *
   * @param inArguments also in what other calls make of it, such as a cast or a second decorator
   */
  private record Search(Facts facts, Call call, boolean inArguments) {
    boolean finds(List<Value> values, int depth) {
      return depth < MAX_DEPTH && values.stream().anyMatch(one -> finds(one, depth + 1));
    }

    private boolean finds(Value value, int depth) {
      if (value instanceof Value.Result result) {
        Call made = facts.calls().get(result.call());
        List<Value> from = made.arguments().stream().map(Call.Argument::value).toList();
        return made.equals(call) || (inArguments && finds(from, depth));
      } else if (value instanceof Value.OfVariable local) {
        return finds(facts.variables().get(local.index()).values(), depth);
      }
      return value instanceof Value.OneOf choice && finds(choice.ways(), depth);
    }
  }
}
