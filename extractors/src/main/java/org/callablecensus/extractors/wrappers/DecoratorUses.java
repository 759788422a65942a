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
import org.callablecensus.extractors.infer.Constructors;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.jspecify.annotations.Nullable;

/** Counts how many definitions each of the repository's decorators is applied to. */
public final class DecoratorUses {
  /** How many factories and variables are followed for one decorator. */
  private static final int MAX_ENTERED = 64;

  /** A function that a decorator runs, or with no function, a class whose field it fills. */
  private record Decorator(PythonModule module, @Nullable Definition function) {
    boolean hasStars() {
      return function != null
          && function.formals().stream().anyMatch(formal -> formal.kind().isStarred());
    }
  }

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

  /**
   * The place of the function or class that takes a callback; null if no constructor or function
   * does.
   */
  static @Nullable RowPlace placeOf(Origin callback) {
    if (!callback.steps().isEmpty()) {
      return null;
    } else if (callback.holder() instanceof Holder.OfParameter parameter) {
      Versions.Def counted = counted(parameter.module(), parameter.definition());
      return RowPlace.of(counted.module(), counted.definition().place());
    }
    return callback.holder() instanceof Holder.OfVariable field && field.variable().owner() >= 0
        ? placeOf(field.module().classAt(field.variable().owner()))
        : null;
  }

  /** The same for all versions of a class. */
  private static RowPlace placeOf(PythonClass type) {
    List<PythonClass> versions = type.module().versions().of(type);
    PythonClass counted = versions.get(versions.size() - 1);
    return RowPlace.of(counted.module(), counted.facts().place());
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
    Map<RowPlace, Decorator> functions = new TreeMap<>();
    addMeant(module, named, functions);
    Map<RowPlace, Decorator> returned = new TreeMap<>();
    addReturned(functions, returned);
    if (made) {
      addTyped(module, decoration.callee(), returned);
    } else {
      // A factory may serve without parentheses too. What takes *args is then its wrapper.
      returned.values().removeIf(Decorator::hasStars);
    }
    functions.putAll(returned);
    return functions.keySet();
  }

  /** Adds the functions that a call of a value may run, whatever an annotation says of it. */
  private void addMeant(PythonModule module, Value value, Map<RowPlace, Decorator> found) {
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
        Map<RowPlace, Decorator> factories = new TreeMap<>();
        addMeant(module, call.callee(), factories);
        addReturned(factories, found);
      }
    }
  }

  private void addHeld(PythonModule module, Variable variable, Map<RowPlace, Decorator> found) {
    if (enter(variable)) {
      variable.values().forEach(value -> addMeant(module, value, found));
    }
  }

  private void addReturned(Map<RowPlace, Decorator> factories, Map<RowPlace, Decorator> found) {
    for (Decorator factory : factories.values()) {
      if (factory.function != null && enter(factory.function)) {
        factory.function.results().forEach(one -> addMeant(factory.module(), one, found));
      }
    }
  }

  private void addTyped(PythonModule module, Value value, Map<RowPlace, Decorator> found) {
    for (Inferred type : inference.typeOf(module, value).types()) {
      CalledDefinitions target = CalledDefinitions.of(inference, type);
      if (target != null) {
        add(target.functions(), found);
      } else if (type instanceof Inferred.OfClass of) {
        for (PythonClass one : Constructors.classesWithFields(of.type())) {
          found.put(placeOf(one), new Decorator(one.module(), null));
        }
        if (inference.attribute(of.type(), "__post_init__").definition
            instanceof Meaning.Functions postInit) {
          add(postInit, found);
        }
      } else if (type instanceof Inferred.Partial partial && enter(partial.call().arguments())) {
        addMeant(partial.module(), partial.call().argument(0), found);
      }
    }
  }

  private static void add(Meaning.Functions functions, Map<RowPlace, Decorator> found) {
    List<Definition> defs = functions.definitions();
    Versions.Def def = counted(functions.module(), defs.get(defs.size() - 1));
    found.put(
        RowPlace.of(def.module(), def.definition().place()),
        new Decorator(def.module(), def.definition()));
  }

  private boolean enter(Object part) {
    return entered.size() < MAX_ENTERED && entered.add(part);
  }
}
