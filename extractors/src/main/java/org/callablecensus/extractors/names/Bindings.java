package org.callablecensus.extractors.names;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Symbol;
import org.callablecensus.extractors.facts.Term;

/** Decides what a symbol means from all that binds it, without regard to control flow. */
final class Bindings {
  private Bindings() {}

  static Meaning meaning(PythonModule module, int index) {
    Symbol symbol = module.facts().symbols().get(index);
    List<Definition> definitions = new ArrayList<>();
    Meaning best = Meaning.None.ABSENT;
    int others = 0;
    for (Binding binding : symbol.bindings()) {
      if (binding instanceof Binding.OfDefinition def) {
        definitions.add(module.facts().definitions().get(def.index()));
        continue;
      }
      Meaning meaning = meaning(module, index, binding);
      boolean function = meaning instanceof Meaning.Functions;
      if (function && binding instanceof Binding.Assigned && symbol.bindings().size() > 1) {
        meaning = Meaning.None.UNKNOWN; // A variable that holds this function only at times.
      }
      others += meaning.equals(best) ? 0 : 1;
      best = Precedence.better(symbol.name(), best, meaning);
    }
    if (!definitions.isEmpty()) {
      others++;
      Meaning functions = new Meaning.Functions(module, definitions, Meaning.Access.NAME, true);
      best = Precedence.better(symbol.name(), functions, best);
    }
    return others > 1 ? uncertain(best) : best;
  }

  private static Meaning uncertain(Meaning meaning) {
    if (meaning instanceof Meaning.Functions f) {
      return new Meaning.Functions(f.module(), f.definitions(), f.access(), false);
    } else if (meaning instanceof Meaning.Alias a) {
      return new Meaning.Alias(a.module(), a.term(), a.typeParams(), false);
    }
    return meaning instanceof Meaning.OfClass of ? new Meaning.OfClass(of.type(), false) : meaning;
  }

  private static Meaning meaning(PythonModule module, int symbol, Binding binding) {
    if (binding instanceof Binding.From from) {
      return module.attribute(module.imported(from.level(), from.module()), from.name());
    } else if (binding instanceof Binding.Import whole) {
      return module.imported(0, whole.module());
    } else if (binding instanceof Binding.OfClass of) {
      return new Meaning.OfClass(module.classAt(of.index()), true);
    } else if (binding instanceof Binding.Assigned value) {
      return value(module, symbol, value);
    } else if (binding instanceof Binding.TypeParameter parameter) {
      Term bound = parameter.bound();
      List<Term> bounds = bound == null ? List.of() : List.of(bound);
      bounds = bound instanceof Term.Tuple constraints ? constraints.items() : bounds;
      return new Meaning.TypeVariable(
          module, symbol, parameter.stars(), bounds, parameter.fallback());
    } else if (binding instanceof Binding.Unknown) {
      return Meaning.None.UNKNOWN;
    }
    throw new IllegalStateException("unexpected binding: " + binding.getClass());
  }

  private static Meaning value(PythonModule module, int symbol, Binding.Assigned value) {
    Term term = value.term();
    if (term instanceof Term.Ref ref) {
      // "Fn = Callable" renames Callable; "Fn: TypeAlias = Callable" defines a type.
      Meaning renamed = module.meaning(ref);
      if (!(value.alias() && renamed instanceof Meaning.Special)) {
        return renamed;
      }
    } else if (term instanceof Term.Call call) {
      return made(module, symbol, call);
    } else if (term instanceof Term.Apply item
        && module.meaning(item.base()) instanceof Meaning.OfVariable) {
      return Meaning.None.UNKNOWN;
    }
    return new Meaning.Alias(module, term, value.typeParams(), true);
  }

  private static Meaning made(PythonModule module, int symbol, Term.Call call) {
    Meaning callee = module.meaning(call.callee());
    Term fallback = call.argument(-1, "default");
    Term aliased = call.argument(1, "value");
    return switch (callee instanceof Meaning.Special special ? special.name() : "") {
      case "TypeVar" -> new Meaning.TypeVariable(module, symbol, 0, bounds(call), fallback);
      case "TypeVarTuple" -> new Meaning.TypeVariable(module, symbol, 1, List.of(), fallback);
      case "ParamSpec" -> new Meaning.TypeVariable(module, symbol, 2, List.of(), fallback);
      case "TypeAliasType" ->
          aliased == null
              ? Meaning.None.UNKNOWN
              : new Meaning.Alias(module, aliased, List.of(), true);
      case "NamedTuple", "TypedDict", "NewType" -> new Meaning.Made(module, call);
      default -> Meaning.None.UNKNOWN;
    };
  }

  private static List<Term> bounds(Term.Call typeVar) {
    List<Term> bounds = new ArrayList<>();
    for (int i = 1; i < typeVar.args().size(); i++) {
      Term.Arg arg = typeVar.args().get(i);
      if (arg.isPositional() || "bound".equals(arg.keyword())) {
        bounds.add(arg.value());
      }
    }
    return bounds;
  }
}
