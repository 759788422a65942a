package org.callablecensus.extractors.infer;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the methods that are read as attributes, such as properties, by what their decorators
 * do.
 */
public final class Properties {
  /** How many functions that make a decorator are looked into, one behind the other. */
  private static final int MAX_DEPTH = 3;

  /** What a __get__ calls if it gives a bound function, and not that function's result. */
  private static final Set<String> BINDING = Set.of("MethodType", "__get__", "partial");

  private static final ModuleCache<Definition, Boolean> KNOWN = new ModuleCache<>();

  private Properties() {}

  public static boolean isProperty(PythonModule module, Definition def) {
    return def.owner() >= 0
        && !def.decorators().isEmpty()
        && KNOWN.get(module, def, () -> isDecorated(module, def, MAX_DEPTH));
  }

  /** The getter in "name = property(getter)" in a class's body; null for any other value. */
  static Meaning.@Nullable Functions getter(PythonModule module, Value assigned) {
    if (!(assigned instanceof Value.Result result)) {
      return null;
    }
    Call call = module.facts().calls().get(result.call());
    Meaning maker = StoredParameters.dotted(module, call.callee());
    Value given =
        call.arguments().stream()
            .filter(one -> "fget".equals(one.keyword()))
            .map(Call.Argument::value)
            .findFirst()
            .orElse(call.argument(0));
    Meaning.Functions getter = defined(module, given);
    // Other descriptors take functions too, as defaults and validators, but seldom a method.
    return getter != null
            && (getter.definitions().get(0).owner() >= 0
                || Naming.isProperty(nameOf(call.callee())))
            && makesProperty(maker, nameOf(call.callee()), MAX_DEPTH)
        ? getter
        : null;
  }

  private static boolean isDecorated(PythonModule module, Definition def, int depth) {
    return def.decorators().stream()
        .anyMatch(
            one ->
                one instanceof Term.Ref ref
                    && makesProperty(module.meaning(ref), ref.last(), depth));
  }

  private static boolean makesProperty(Meaning decorator, String spelled, int depth) {
    boolean byName = Naming.isProperty(spelled) || Naming.isProperty(decorator.word());
    if (decorator instanceof Meaning.OfClass of) {
      return isDescriptor(of.type(), byName || Naming.isProperty(of.type().facts().name()));
    } else if (decorator instanceof Meaning.Functions f && depth > 0) {
      Definition def = f.definitions().get(f.definitions().size() - 1);
      List<Value> results = def.results();
      boolean followed =
          !results.isEmpty()
              && results.stream()
                  .allMatch(
                      one -> one instanceof Value.OfParameter || defined(f.module(), one) != null);
      return results.stream().anyMatch(one -> givesProperty(f.module(), one, depth - 1))
          || (!followed && (byName || Naming.isProperty(def.name())));
    }
    return byName;
  }

  /** Whether a result is a property, or a decorator that makes one. */
  private static boolean givesProperty(PythonModule module, Value result, int depth) {
    if (result instanceof Value.Result made) {
      Value callee = module.facts().calls().get(made.call()).callee();
      return makesProperty(StoredParameters.dotted(module, callee), nameOf(callee), depth);
    } else if (result instanceof Value.OfVariable local) {
      return depth > 0
          && module.facts().variables().get(local.index()).values().stream()
              .anyMatch(way -> givesProperty(module, way, depth - 1));
    }
    Meaning.Functions inner = defined(module, result);
    return inner != null
        && (isDecorated(inner.module(), inner.definitions().get(0), depth)
            || makesProperty(inner, "", depth));
  }

  private static boolean isDescriptor(PythonClass type, boolean byName) {
    if (type.extendsOutside(Naming::isProperty)) {
      return true;
    }
    ClassAttribute get = ClassAttributes.of(type, "__get__");
    if (!(get.definition instanceof Meaning.Functions f)) {
      return byName
          && (get.exists() || get.mayBeUnread || ClassAttributes.of(type, "__call__").exists());
    }
    // A class that wraps a method has a __get__ too, which binds it.
    boolean binds =
        ClassAttributes.of(type, "__call__").exists()
            || type.extendsOutside(base -> base.endsWith("method"))
            || f.definitions().stream()
                .flatMap(def -> def.results().stream())
                .anyMatch(result -> isFunction(f.module(), result, MAX_DEPTH));
    return byName || !binds;
  }

  private static boolean isFunction(PythonModule module, Value result, int depth) {
    if (result instanceof Value.Result made) {
      Call call = module.facts().calls().get(made.call());
      return BINDING.contains(nameOf(call.callee())) || defined(module, call.argument(0)) != null;
    }
    List<Value> ways =
        result instanceof Value.OneOf choice
            ? choice.ways()
            : result instanceof Value.OfVariable local
                ? module.facts().variables().get(local.index()).values()
                : List.of();
    return defined(module, result) != null
        || (depth > 0 && ways.stream().anyMatch(way -> isFunction(module, way, depth - 1)));
  }

  private static Meaning.@Nullable Functions defined(PythonModule module, Value value) {
    if (value instanceof Value.OfDefinition lambda) {
      Definition def = module.facts().definitions().get(lambda.index());
      return new Meaning.Functions(module, List.of(def), Meaning.Access.NAME, true);
    }
    return StoredParameters.dotted(module, value) instanceof Meaning.Functions functions
        ? functions
        : null;
  }

  private static String nameOf(Value callee) {
    return callee instanceof Value.Attribute attribute
        ? attribute.name()
        : callee instanceof Value.Named named ? named.name() : "";
  }
}
