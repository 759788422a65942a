package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Via;
import org.jspecify.annotations.Nullable;

/** Follows an item such as {@code hooks[name]} back to the container that it is taken from. */
final class ElementOrigins {
  /** What a container turns out to be. */
  private enum Kind {
    /** The repository declares the container. */
    HELD,
    /** The container is a literal, or cannot be followed. */
    NAMELESS,
    /** A function from outside the repository returned it. */
    OUTSIDE,
    /** The container's keys are the names of a module or an object, as with globals(). */
    NAMESPACE
  }

  private record Source(Kind kind, Holder holder, String steps, String key, boolean byName) {
    static final Source NAMELESS = of(Kind.NAMELESS);

    static Source of(Kind kind) {
      return new Source(kind, Holder.Undeclared.NAMELESS, "", "", false);
    }

    static Source heldBy(Holder holder) {
      return new Source(Kind.HELD, holder, "", "", false);
    }

    static Source named(String name) {
      return heldBy(new Holder.Undeclared(name, null));
    }

    /** The first that has a holder or is a namespace. */
    Source or(Source other) {
      return kind == Kind.HELD || kind == Kind.NAMESPACE || other.kind == Kind.NAMELESS
          ? this
          : other;
    }
  }

  private static final Set<String> NAMESPACES = Set.of("globals", "locals", "vars");

  private final Inference inference;
  private final Memo<Source> sources = new Memo<>(Source.NAMELESS);

  ElementOrigins(Inference inference) {
    this.inference = inference;
  }

  static boolean isClass(Inferred type) {
    return type instanceof Inferred.OfClass
        || (type instanceof Inferred.Name name && name.isClass());
  }

  Trace trace(PythonModule module, Value.Taken taken) {
    if (taken.step() == Value.Step.INDEX && isGeneric(module, taken.from())) {
      return inference.origins.trace(module, taken.from());
    }
    Source source =
        keyed(source(module, taken.from(), taken.position()), module, taken.from(), taken.key());
    boolean returned =
        source.kind == Kind.OUTSIDE
            && taken.step() == Value.Step.UNPACK
            && taken.from() instanceof Value.Result;
    return returned ? Trace.NOTHING : trace(source, module, taken);
  }

  /** An item that a value takes from a container. */
  Trace trace(PythonModule module, Value container, String key, Value item) {
    return trace(keyed(source(module, container, -1), module, container, key), module, item);
  }

  /**
   * The keys of a TypedDict or of **kwargs are different things, where those of a table are not.
   */
  private Source keyed(Source source, PythonModule module, Value container, String key) {
    return key.isEmpty()
            || inference.types.of(module, container).types().stream()
                .noneMatch(TypedKeys::hasOwnKeys)
        ? source
        : new Source(
            source.kind, source.holder, source.steps, source.key + '[' + key, source.byName);
  }

  private static Trace trace(Source source, PythonModule module, Value item) {
    return Trace.to(
        source.kind == Kind.NAMESPACE
            ? new Origin(Via.LOOKUP, source.holder, "", module, item)
            : new Origin(Via.ELEMENT, source.holder, source.steps + "e", module, item)
                .keyed(source.key)
                .byName(source.byName));
  }

  private boolean isGeneric(PythonModule module, Value subscripted) {
    List<Inferred> types = inference.types.of(module, subscripted).types();
    if (!types.isEmpty() && types.stream().allMatch(ElementOrigins::isClass)) {
      return true;
    }
    return subscripted instanceof Value.Named named
        && module.meaning(named.symbol(), named.name()) instanceof Meaning.Alias alias
        && alias.term() instanceof Term.Apply;
  }

  /** The position is that of the item in each tuple, which tells the arguments of a zip apart. */
  private Source source(PythonModule module, Value value, int position) {
    if (value instanceof Value.OfParameter slot) {
      return Source.heldBy(Holder.OfParameter.at(module, slot));
    } else if (value instanceof Value.OfVariable variable) {
      return variable(module, module.facts().variables().get(variable.index()));
    } else if (value instanceof Value.Named named) {
      return named(module.meaning(named.symbol(), named.name()), named.name());
    } else if (value instanceof Value.Attribute attribute) {
      return attribute(module, attribute);
    } else if (value instanceof Value.Taken taken) {
      boolean own = taken.position() >= 0 && !(position >= 0 && isNumbered(module, taken.from()));
      Source outer = source(module, taken.from(), own ? taken.position() : position);
      return outer.kind == Kind.NAMESPACE && taken.step() == Value.Step.INDEX
          ? Source.NAMELESS
          : keyed(outer, module, taken.from(), taken.key());
    } else if (value instanceof Value.Result result) {
      return position >= 0
          ? result(module, result, position)
          : sources.aboutCall(module, result, call -> result(module, result, -1));
    } else if (value instanceof Value.OneOf choice) {
      return any(module, choice.ways());
    } else if (value instanceof Value.Display display) {
      return any(
          module,
          display.items().stream().filter(item -> ValueTypes.isTaken(module, item)).toList());
    }
    return value instanceof Value.Receiver self
        ? Source.heldBy(new Holder.OfClass(module.classAt(self.owner())))
        : Source.NAMELESS;
  }

  /** Whether it is a pair from enumerate, whose positions are not those of a zip inside it. */
  private static boolean isNumbered(PythonModule module, Value pair) {
    return pair instanceof Value.Taken item
        && item.from() instanceof Value.Result pairs
        && StoredParameters.dotted(module, module.facts().calls().get(pairs.call()).callee())
            .word()
            .equals("enumerate");
  }

  private Source any(PythonModule module, List<Value> ways) {
    Source all = Source.NAMELESS;
    for (int i = 0; i < ways.size() && all.kind != Kind.HELD; i++) {
      Value way = ways.get(i);
      all =
          all.or(
              way instanceof Value.OneOf
                  ? source(module, way, -1)
                  : sources.about(module, way, () -> source(module, way, -1)));
    }
    return all;
  }

  /** A local is the container only if it is declared, or no other container gives it its items. */
  private Source variable(PythonModule module, Variable variable) {
    Source own = Source.heldBy(new Holder.OfVariable(module, variable));
    if (variable.kind() == Variable.Kind.PARAMETER) {
      return source(module, variable.values().get(0), -1);
    } else if (variable.kind() != Variable.Kind.LOCAL || !variable.annotations().isEmpty()) {
      return own;
    }
    Source other = any(module, variable.values());
    return other.kind == Kind.NAMESPACE || !(other.holder instanceof Holder.Undeclared)
        ? other
        : own;
  }

  private static Source named(Meaning meaning, String name) {
    return meaning instanceof Meaning.OfVariable held
        ? Source.heldBy(new Holder.OfVariable(held.module(), held.variable()))
        : Source.named(name);
  }

  private Source attribute(PythonModule module, Value.Attribute value) {
    if (value.name().equals("__dict__")) {
      return Source.of(Kind.NAMESPACE);
    }
    PossibleTypes objects = inference.types.of(module, value.object());
    for (Inferred object : objects.types()) {
      if (object instanceof Inferred.Name name) {
        return named(module.attribute(name.meaning(), value.name()), value.name());
      }
      Inferred.Instance self = MemberTypes.instanceFor(object);
      Holder holder =
          self == null ? null : holderOf(inference.members.attribute(object, self, value.name()));
      if (holder != null) {
        return Source.heldBy(holder);
      }
    }
    Holder guess =
        objects.has(Inferred.Opaque.DATA)
            ? null
            : inference.attributeOrigins.named.container(value.name());
    return guess == null ? Source.named(value.name()) : new Source(Kind.HELD, guess, "", "", true);
  }

  /** The declared variable, or else the furthest class's, or else a property. */
  static @Nullable Holder holderOf(ClassAttribute attribute) {
    Meaning.Functions property = attribute.property();
    if (property != null || attribute.slots.isEmpty()) {
      return property == null ? null : Holder.OfFunction.of(property);
    }
    return requireNonNullElse(attribute.declared(), attribute.slots.get(attribute.slots.size() - 1))
        .holder();
  }

  private Source result(PythonModule module, Value.Result value, int position) {
    Call call = module.facts().calls().get(value.call());
    if (StoredParameters.isCast(module, call)) {
      return source(module, call.castValue(), position);
    }
    Origin returned = inference.origins.trace(module, value).origin();
    if (returned != null) {
      // The items of an item, or of a function's result, count under that container or function.
      String steps =
          returned.steps().isEmpty()
              ? ""
              : returned.steps().substring(0, returned.steps().length() - 1);
      return returned.via() == Via.LOOKUP
          ? Source.NAMELESS
          : new Source(Kind.HELD, returned.holder(), steps, returned.key(), returned.byName());
    }
    PossibleTypes callee = inference.types.of(module, call.callee());
    if (!callee.types().isEmpty()
        && callee.types().get(0) instanceof Inferred.Name function
        && !isView(call, function)) {
      return library(module, function.word(), call, position);
    } else if (call.callee() instanceof Value.Attribute method
        && ContainerKind.VIEWING.contains(method.name())) {
      return source(module, method.object(), -1);
    }
    return callee.has(Inferred.Opaque.OUTSIDE) ? Source.of(Kind.OUTSIDE) : Source.NAMELESS;
  }

  /**
   * Whether a call gives a view of a container, like "outside.HOOKS.values()" and unlike
   * "copy.copy(hooks)".
   */
  private static boolean isView(Call call, Inferred.Name function) {
    return call.arguments().isEmpty() && ContainerKind.VIEWING.contains(function.word());
  }

  private Source library(PythonModule module, String function, Call call, int position) {
    if (NAMESPACES.contains(function)) {
      return Source.of(Kind.NAMESPACE);
    } else if (!Naming.rearranges(function)) {
      return Source.of(function.equals("getattr") ? Kind.NAMELESS : Kind.OUTSIDE);
    }
    return switch (function) {
      case "zip", "zip_longest" -> source(module, call.argument(Math.max(position, 0)), -1);
      case "filter" -> source(module, call.argument(1), position);
      case "chain", "ChainMap" ->
          any(module, call.arguments().stream().map(Call.Argument::value).toList());
      default -> source(module, call.argument(0), position);
    };
  }
}
