package org.callablecensus.extractors.infer;

import java.util.List;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.types.Declaration;

/** Follows a value back to the callback that it is, or to the definitions that it may be. */
final class Origins {
  private final Inference inference;
  private final Memo<Trace> traces = new Memo<>(Trace.NOTHING);
  private final ModuleCache<Variable, Boolean> declaredCallable = new ModuleCache<>();

  Origins(Inference inference) {
    this.inference = inference;
  }

  Trace trace(PythonModule module, Value value) {
    if (value instanceof Value.Attribute attribute) {
      return inference.attributeOrigins.trace(module, attribute);
    } else if (value instanceof Value.Named named) {
      return named(module, value, module.meaning(named.symbol(), named.name()));
    } else if (value instanceof Value.OfVariable variable) {
      return variable(module, variable);
    } else if (value instanceof Value.OfParameter slot) {
      Holder.OfParameter parameter = Holder.OfParameter.at(module, slot);
      return parameter.mayBeCallback()
          ? Trace.to(new Origin(Via.DIRECT, parameter, "", module, value))
          : Trace.NOTHING;
    } else if (value instanceof Value.Result result) {
      return traces.aboutCall(
          module, result, call -> inference.resultOrigins.trace(module, result, call));
    } else if (value instanceof Value.Taken taken) {
      return taken(module, taken);
    } else if (value instanceof Value.OneOf choice) {
      return any(module, choice.ways());
    }
    return value instanceof Value.OfDefinition ? Trace.toDefinition(value) : Trace.NOTHING;
  }

  /** Each way is a question of its own, so that a cycle loses only the ways that lie on it. */
  Trace any(PythonModule module, List<Value> ways) {
    Trace all = Trace.NOTHING;
    for (int i = 0; i < ways.size() && all.origin() == null; i++) {
      Value way = ways.get(i);
      all = all.or(traces.aboutWay(module, way, () -> trace(module, way)));
    }
    return all;
  }

  /** A name of a module is a callback only if it is given a parameter, or is declared callable. */
  Trace named(PythonModule module, Value value, Meaning meaning) {
    if (meaning instanceof Meaning.OfVariable held) {
      Holder.OfVariable holder = new Holder.OfVariable(held.module(), held.variable());
      List<Holder.OfParameter> feeders = StoredParameters.of(held.module(), held.variable());
      if (!feeders.isEmpty()) {
        long given =
            held.variable().values().stream().filter(way -> way != Value.Plain.NONE).count();
        return Trace.to(
            new Origin(Via.ATTRIBUTE, feeders.get(0), "", module, value).rebound(given > 1));
      } else if (isDeclaredCallable(holder)
          && !held.module().versions().isDefinedInSource(held.variable())) {
        return Trace.to(new Origin(Via.VARIABLE, holder, "", module, value));
      }
    }
    return Trace.toDefinition(value);
  }

  private boolean isDeclaredCallable(Holder.OfVariable holder) {
    Variable variable = holder.variable();
    if (variable.annotations().isEmpty()
        && (variable.kind() == Variable.Kind.LOCAL || holder.module().twin() == null)) {
      return false;
    }
    return declaredCallable.get(
        holder.module(), variable, () -> Declaration.of(holder.annotations()).isCallable());
  }

  private Trace variable(PythonModule module, Value.OfVariable value) {
    Variable variable = module.facts().variables().get(value.index());
    Holder.OfVariable holder = new Holder.OfVariable(module, variable);
    if (variable.kind() == Variable.Kind.PARAMETER) {
      Origin parameter = trace(module, variable.values().get(0)).origin();
      return Trace.to(parameter == null ? null : parameter.rebound(variable.values().size() > 1));
    } else if (isDeclaredCallable(holder)) {
      List<Holder.OfParameter> feeders =
          variable.kind() == Variable.Kind.LOCAL
              ? StoredParameters.of(module, variable)
              : List.of();
      return Trace.to(
          feeders.isEmpty()
              ? new Origin(Via.VARIABLE, holder, "", module, value)
              : new Origin(Via.LOCAL, feeders.get(0), "", module, value)
                  .rebound(variable.values().size() > 1));
    }
    Trace ways = any(module, variable.values());
    if (variable.kind() != Variable.Kind.LOCAL
        && (ways.origin() == null || ways.origin().kind() != CallbackKind.PARAMETER)) {
      return ways.origin() == null ? ways : Trace.NOTHING;
    }
    Origin origin = ways.orChoice(module, value, holder).origin();
    return origin == null ? ways : Trace.to(throughLocal(origin, holder));
  }

  private static Origin throughLocal(Origin origin, Holder.OfVariable local) {
    boolean byItsName =
        origin.source() instanceof Value.Named || origin.source() instanceof Value.OfVariable;
    Origin seen =
        origin.via() == Via.DIRECT || (origin.via() == Via.VARIABLE && byItsName)
            ? origin.through(Via.LOCAL)
            : origin;
    if (origin.holder() instanceof Holder.Undeclared undeclared && undeclared.local() == null) {
      seen = seen.heldBy(new Holder.Undeclared(undeclared.name(), local));
    }
    List<Value> ways = local.variable().values();
    return seen.rebound(ways.size() - (ways.contains(Value.Plain.NONE) ? 1 : 0) > 1);
  }

  private Trace taken(PythonModule module, Value.Taken taken) {
    return switch (taken.step()) {
      case INDEX, ITERATE, UNPACK -> inference.elementOrigins.trace(module, taken);
      case ENTER -> inference.resultOrigins.entered(module, taken);
      case AWAIT -> {
        Trace awaited = trace(module, taken.from());
        Origin origin = awaited.origin();
        yield origin == null || origin.steps().isEmpty()
            ? awaited
            : Trace.to(origin.typedAs(taken));
      }
      case SLICE, INSTANCE -> Trace.NOTHING;
    };
  }
}
