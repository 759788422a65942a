package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;
import org.callablecensus.extractors.types.TypeNames;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/**
 * Describes a callback from its annotations. Where it is written several times, as in overloads or
 * a stub, one description stands for them all.
 */
public final class CallbackReader {
  /** A callback with what its annotations say. */
  public record Described(Callback callback, Declaration declaration) {}

  /** The place and name of a callback, and the function around it. */
  record Position(RowPlace location, String name, String function) {}

  private final Inference inference;
  private final TypeNames names = new TypeNames();
  private final ModuleCache<Object, Described> described = new ModuleCache<>();
  private final ModuleCache<Definition, Declaration> results = new ModuleCache<>();

  public CallbackReader(Inference inference) {
    this.inference = inference;
  }

  /** An origin that nothing declares stands at its call. */
  Described of(Origin origin, Supplier<Position> call) {
    Holder holder = origin.holder();
    if (origin.kind() == CallbackKind.PARAMETER || origin.kind() == CallbackKind.VARIABLE) {
      Described own = of(holder);
      if (origin.kind() == CallbackKind.PARAMETER || own.callback.declared() != Declared.OTHER) {
        return own;
      }
    }
    Declaration declaration = declaration(origin);
    Position position = requireNonNullElseGet(position(holder), call);
    String name = requireNonNullElse(holder.name(), position.name);
    return describe(
        new Position(position.location, name, position.function),
        steps(origin),
        origin.kind(),
        declaration,
        origin.kind() == CallbackKind.RESULT && declaration.declared() == Declared.LOOSE
            ? HeaderReader.ofResult(inference, origin, declaration)
            : FunctionHeader.SILENT);
  }

  private Declaration declaration(Origin origin) {
    if (origin.kind() == CallbackKind.UNKNOWN) {
      Holder.OfVariable local =
          origin.steps().isEmpty() && origin.holder() instanceof Holder.Undeclared undeclared
              ? undeclared.local()
              : null;
      Declaration own = local == null ? Declaration.NONE : Declaration.of(local.annotations());
      return own.declared() == Declared.CLASS ? own : Declaration.NONE;
    } else if (origin.holder() instanceof Holder.OfFunction function
        && origin.steps().equals("r")) {
      Declaration own =
          results.get(
              function.module(),
              function.definition(),
              () -> Declaration.of(function.annotations()));
      if (own.isCallable()) {
        return own;
      }
    }
    // Its type may come from the type arguments of its container, its class or its function.
    return Declaration.of(inference.typeOf(origin.module(), origin.source()).annotations());
  }

  /** The key of a callback; null if nothing declares it, so that its only place is its call. */
  public Callback.@Nullable Key keyOf(Origin origin) {
    Position position = position(origin.holder());
    return position == null ? null : new Callback.Key(position.location, steps(origin));
  }

  private static String steps(Origin origin) {
    String steps = origin.steps() + origin.key();
    return origin.holder() instanceof Holder.Undeclared ? "?" + steps : steps;
  }

  /**
   * The callback that a value is, if that is loose, or is an item or result that may be; else null.
   */
  Callback.@Nullable Key looseOne(PythonModule module, Value value) {
    // The parameter of an implementation may be declared only in its overloads.
    if (!(value instanceof Value.OfParameter)
        && inference.typeOf(module, value).types().stream()
            .noneMatch(one -> one instanceof Inferred.Annotated)) {
      return null;
    }
    Origin origin = inference.originOf(module, value);
    if (origin == null || origin.kind() == CallbackKind.UNKNOWN || origin.byName()) {
      return null;
    }
    return !origin.steps().isEmpty() || of(origin.holder()).callback.declared() == Declared.LOOSE
        ? keyOf(origin)
        : null;
  }

  /** What receives a callback and is declared as a precise type, whether it has a row or not. */
  Callback receiver(@Nullable Origin origin, Declaration declaration, Callback.Key sender) {
    Position position = origin == null ? null : position(origin.holder());
    return origin == null || position == null
        ? describe(
                new Position(sender.location(), "", ""),
                "",
                CallbackKind.UNKNOWN,
                declaration,
                FunctionHeader.SILENT)
            .callback
        : describe(position, steps(origin), origin.kind(), declaration, FunctionHeader.SILENT)
            .callback;
  }

  public boolean isClassReceiver(Origin origin) {
    return origin.steps().isEmpty()
        && origin.holder() instanceof Holder.OfParameter parameter
        && parameter.isClassReceiver();
  }

  /** A parameter or variable itself. */
  Described of(Holder holder) {
    if (holder instanceof Holder.OfParameter version) {
      Holder.OfParameter own = version.counted();
      return described.get(
          own.module(),
          own.formal(),
          () -> parameter(position(own), own.versions(), own.annotations()));
    }
    Holder.OfVariable held = (Holder.OfVariable) holder;
    return described.get(
        held.module(),
        held.variable(),
        () -> variable(requireNonNull(position(held)), Declaration.of(held.annotations())));
  }

  /** One version of a parameter, by itself. */
  Callback version(Holder.OfParameter parameter) {
    Term annotation = parameter.formal().annotation();
    List<WrittenType> own =
        annotation == null ? List.of() : List.of(new WrittenType(parameter.module(), annotation));
    return parameter(position(parameter), List.of(parameter), own).callback;
  }

  /** One annotation of a variable, by itself. */
  Callback version(PythonModule module, Variable variable, Variable.Annotation annotation) {
    Position position =
        new Position(
            RowPlace.of(module, annotation.place()), variable.name(), annotation.function());
    return variable(position, Declaration.of(module, annotation.type())).callback;
  }

  private Described variable(Position position, Declaration declaration) {
    return describe(position, "", CallbackKind.VARIABLE, declaration, FunctionHeader.SILENT);
  }

  private Described parameter(
      Position position, List<Holder.OfParameter> versions, List<WrittenType> annotations) {
    Declaration declaration = Declaration.of(annotations);
    boolean overloaded =
        versions.size() > 1
            && versions.stream()
                .anyMatch(one -> Definitions.isOverload(one.module(), one.definition()));
    return new Described(
        new Callback(
            new Callback.Key(position.location, ""),
            CallbackKind.PARAMETER,
            position.name,
            position.function,
            CallbackTyping.of(declaration, names, overloaded),
            versions.get(versions.size() - 1).isClassReceiver(),
            versions.get(versions.size() - 1).formal().parametrized(),
            declaration.declared() == Declared.LOOSE
                ? HeaderReader.ofParameter(versions)
                : FunctionHeader.SILENT),
        declaration);
  }

  private Described describe(
      Position position,
      String steps,
      CallbackKind kind,
      Declaration declaration,
      FunctionHeader header) {
    Callback.Key key = new Callback.Key(position.location, steps);
    CallbackTyping typing = CallbackTyping.of(declaration, names, false);
    return new Described(
        new Callback(key, kind, position.name, position.function, typing, false, false, header),
        declaration);
  }

  private static @Nullable Position position(Holder holder) {
    if (holder instanceof Holder.OfParameter parameter) {
      return position(parameter.counted());
    } else if (holder instanceof Holder.OfVariable held) {
      return position(last(held.module().versions().of(held.variable())));
    } else if (holder instanceof Holder.OfFunction function) {
      Versions.Def def = last(function.module().versions().of(function.definition()));
      return new Position(
          RowPlace.of(def.module(), def.definition().place()),
          def.definition().name(),
          def.definition().enclosingName());
    } else if (holder instanceof Holder.OfClass of) {
      ClassFacts facts = of.type().facts();
      return new Position(
          RowPlace.of(of.type().module(), facts.place()), facts.name(), facts.name());
    }
    Holder.OfVariable local = ((Holder.Undeclared) holder).local();
    return local == null ? null : position(local);
  }

  private static Position position(Holder.OfParameter parameter) {
    return new Position(
        RowPlace.of(parameter.module(), parameter.formal().place()),
        parameter.name(),
        parameter.definition().qualifiedName());
  }

  /**
   * A variable stands at its last callable annotation, else at its last annotation, else at its
   * first value.
   */
  private static Position position(Versions.Held held) {
    Variable variable = held.variable();
    List<Variable.Annotation> all = variable.annotations();
    if (all.isEmpty()) {
      return new Position(
          RowPlace.of(held.module(), variable.place()), variable.name(), variable.function());
    }
    List<Variable.Annotation> callable =
        all.size() == 1
            ? all
            : all.stream()
                .filter(one -> Declaration.of(held.module(), one.type()).isCallable())
                .toList();
    Variable.Annotation annotation = last(callable.isEmpty() ? all : callable);
    return new Position(
        RowPlace.of(held.module(), annotation.place()), variable.name(), annotation.function());
  }

  private static <T> T last(List<T> versions) {
    return versions.get(versions.size() - 1);
  }
}
