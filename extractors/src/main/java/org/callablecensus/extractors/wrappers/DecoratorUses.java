package org.callablecensus.extractors.wrappers;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.callablecensus.extractors.classify.CalledDefinitions;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;

/** Finds the functions of the repository that one decorator applies. */
public final class DecoratorUses {
  /** How many factories and variables are followed for one decorator. */
  private static final int MAX_ENTERED = 64;

  private final Inference inference;
  private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private DecoratorUses(Inference inference) {
    this.inference = inference;
  }

  /** How many of a file's defs and classes each function decorates, by its {@link #placeOf}. */
  public static Map<RowPlace, Integer> count(Inference inference, PythonModule module) {
    Map<RowPlace, Set<Value>> subjects = new HashMap<>();
    for (int index : module.facts().decorations()) {
      Call call = module.facts().calls().get(index);
      Value subject =
          call.argument(0) instanceof Value.OfDefinition def
              ? new Value.OfDefinition(def.index(), 0)
              : call.argument(0);
      for (RowPlace function : new DecoratorUses(inference).applied(module, call)) {
        subjects.computeIfAbsent(function, key -> new HashSet<>()).add(subject);
      }
    }
    Map<RowPlace, Integer> counts = new HashMap<>();
    subjects.forEach((function, decorated) -> counts.put(function, decorated.size()));
    return counts;
  }

  /** The same for all versions of a function. */
  static RowPlace placeOf(PythonModule module, Definition function) {
    Versions.Def counted = counted(module, function);
    return RowPlace.of(counted.module(), counted.definition().place());
  }

  private static Versions.Def counted(PythonModule module, Definition function) {
    List<Versions.Def> versions = module.versions().of(function);
    return versions.get(versions.size() - 1);
  }

  /** The function that a decorator names, and the one that it returns if it is a factory. */
  private Set<RowPlace> applied(PythonModule module, Call decoration) {
    boolean made = decoration.callee() instanceof Value.Result;
    Value named =
        decoration.callee() instanceof Value.Result result
            ? module.facts().calls().get(result.call()).callee()
            : decoration.callee();
    Map<RowPlace, Versions.Def> functions = new TreeMap<>();
    addMeant(module, named, functions);
    Map<RowPlace, Versions.Def> returned = new TreeMap<>();
    addReturned(functions, returned);
    if (made) {
      addTyped(module, decoration.callee(), returned);
    } else {
      // A factory may serve without parentheses too. What takes *args is then its wrapper.
      returned.values().removeIf(function -> hasStars(function.definition()));
    }
    functions.putAll(returned);
    return functions.keySet();
  }

  private static boolean hasStars(Definition function) {
    return function.formals().stream().anyMatch(formal -> formal.kind().isStarred());
  }

  /** Adds the functions that a call of a value may run, whatever an annotation says of it. */
  private void addMeant(PythonModule module, Value value, Map<RowPlace, Versions.Def> found) {
    addTyped(module, value, found);
    if (value instanceof Value.OneOf choice) {
      choice.ways().forEach(way -> addMeant(module, way, found));
    } else if (value instanceof Value.OfVariable local) {
      addHeld(module, module.facts().variables().get(local.index()), found);
    } else if (value instanceof Value.Named name
        && module.meaning(name.symbol(), name.name()) instanceof Meaning.OfVariable held) {
      addHeld(held.module(), held.variable(), found);
    } else if (value instanceof Value.Result result) {
      Call call = module.facts().calls().get(result.call());
      if (call.type() != null) {
        addMeant(module, call.castValue(), found);
      } else if (enter(call)) {
        Map<RowPlace, Versions.Def> factories = new TreeMap<>();
        addMeant(module, call.callee(), factories);
        addReturned(factories, found);
      }
    }
  }

  private void addHeld(PythonModule module, Variable variable, Map<RowPlace, Versions.Def> found) {
    if (enter(variable)) {
      variable.values().forEach(value -> addMeant(module, value, found));
    }
  }

  private void addReturned(
      Map<RowPlace, Versions.Def> factories, Map<RowPlace, Versions.Def> found) {
    for (Versions.Def factory : factories.values()) {
      if (enter(factory.definition())) {
        factory.definition().results().forEach(one -> addMeant(factory.module(), one, found));
      }
    }
  }

  private void addTyped(PythonModule module, Value value, Map<RowPlace, Versions.Def> found) {
    for (Inferred type : inference.typeOf(module, value).types()) {
      CalledDefinitions target = CalledDefinitions.of(inference, type);
      if (target != null) {
        List<Definition> defs = target.functions().definitions();
        Versions.Def def = counted(target.functions().module(), defs.get(defs.size() - 1));
        found.put(RowPlace.of(def.module(), def.definition().place()), def);
      } else if (type instanceof Inferred.Partial partial && enter(partial.call().arguments())) {
        addMeant(partial.module(), partial.call().argument(0), found);
      }
    }
  }

  private boolean enter(Object part) {
    return entered.size() < MAX_ENTERED && entered.add(part);
  }
}
