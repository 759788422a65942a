package org.callablecensus.extractors.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;

/**
 * Finds the parameters that are stored in a variable: as they are, or through locals, casts and
 * staticmethod.
 */
public final class StoredParameters {
  private final PythonModule module;
  private final List<Holder.OfParameter> found = new ArrayList<>();
  private final Set<Integer> entered = new HashSet<>();

  private StoredParameters(PythonModule module) {
    this.module = module;
  }

  /** In source order. */
  public static List<Holder.OfParameter> of(PythonModule module, Variable variable) {
    StoredParameters feeders = new StoredParameters(module);
    variable.values().forEach(feeders::follow);
    variable.stored().forEach(feeders::follow);
    return feeders.found;
  }

  private void follow(Value value) {
    Facts facts = module.facts();
    if (value instanceof Value.OfParameter slot) {
      Holder.OfParameter parameter = Holder.OfParameter.at(module, slot);
      if (parameter.mayBeCallback()) {
        found.add(parameter);
      }
    } else if (value instanceof Value.OfVariable local && entered.add(local.index())) {
      Variable variable = facts.variables().get(local.index());
      (variable.kind() == Variable.Kind.PARAMETER
              ? variable.values().subList(0, 1)
              : variable.values())
          .forEach(this::follow);
    } else if (value instanceof Value.OneOf choice) {
      choice.ways().forEach(this::follow);
    } else if (value instanceof Value.Taken taken && taken.step() == Value.Step.AWAIT) {
      follow(taken.from());
    } else if (value instanceof Value.Result result) {
      Call call = facts.calls().get(result.call());
      Value inner = isCast(module, call) ? call.castValue() : call.staticValue();
      if (inner != null) {
        follow(inner);
      }
    }
  }

  public static boolean isCast(PythonModule module, Call call) {
    return call.type() != null && dotted(module, call.callee()).is("cast");
  }

  /** What a value means if it is a dotted name. */
  static Meaning dotted(PythonModule module, Value value) {
    if (value instanceof Value.Attribute attribute) {
      return module.attribute(dotted(module, attribute.object()), attribute.name());
    }
    return value instanceof Value.Named named
        ? module.meaning(named.symbol(), named.name())
        : Meaning.None.UNKNOWN;
  }
}
