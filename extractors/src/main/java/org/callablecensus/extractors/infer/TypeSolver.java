package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.types.Inheritance;
import org.callablecensus.extractors.types.TypeArguments;
import org.jspecify.annotations.Nullable;

/** Fills in type variables from a receiver, and from the arguments that plainly show them. */
final class TypeSolver {
  private final Inference inference;
  private final ModuleCache<Term, Boolean> generic = new ModuleCache<>();

  TypeSolver(Inference inference) {
    this.inference = inference;
  }

  TypeArguments forResult(
      Versions.Def def, Inferred.Defined function, ResultTypes.@Nullable Site site) {
    Term returns = requireNonNull(def.definition().returns());
    if (!isGeneric(def.module(), returns)) {
      return TypeArguments.NONE;
    }
    Inferred.Instance self = function.receiver();
    TypeArguments known = TypeArguments.NONE;
    Definition definition = def.definition();
    boolean bound = function.functions().binds(definition);
    if (self != null && function.definer() != null) {
      known = Inheritance.arguments(self.type(), self.arguments(), function.definer());
      if (definition.firstFormal(bound) == 1) {
        PossibleTypes receiver =
            definition.receiver() == Definition.Receiver.CLASS
                ? Annotations.classes(PossibleTypes.of(self))
                : PossibleTypes.of(self);
        known =
            solve(def.module(), definition.formals().get(0).annotation(), () -> receiver, known);
      }
    }
    return site == null ? known : fromArguments(def, bound, site, known);
  }

  private boolean isGeneric(PythonModule module, Term type) {
    return generic.get(
        module, type, () -> !TypeArguments.variables(module, List.of(), List.of(type)).isEmpty());
  }

  TypeArguments forConstructor(Inferred.OfClass of, ResultTypes.Site site) {
    PythonClass type = of.type();
    boolean mayBeGeneric = !type.facts().typeParams().isEmpty() || type.hasBase("Generic");
    if (!mayBeGeneric || !of.arguments().isEmpty()) {
      return of.arguments();
    }
    ClassAttribute init = inference.attribute(type, "__init__");
    if (!(init.definition instanceof Meaning.Functions f) || init.definer != type) {
      return TypeArguments.NONE;
    }
    return fromArguments(
        new Versions.Def(f.module(), f.definitions().get(f.definitions().size() - 1)),
        true,
        site,
        TypeArguments.NONE);
  }

  private TypeArguments fromArguments(
      Versions.Def def, boolean bound, ResultTypes.Site site, TypeArguments given) {
    TypeArguments known = given;
    List<Call.Argument> arguments = site.call().arguments();
    for (int i = 0; i < arguments.size() && arguments.get(i).stars() == 0; i++) {
      Call.Argument argument = arguments.get(i);
      int formal = def.definition().formalFor(argument.keyword(), i, bound);
      if (formal >= 0) {
        Term annotation = def.definition().formals().get(formal).annotation();
        known =
            solve(
                def.module(),
                annotation,
                () -> inference.types.of(site.module(), argument.value()),
                known);
      }
    }
    return known;
  }

  /** Understands T, type[T], and a container of T. */
  private TypeArguments solve(
      PythonModule module,
      @Nullable Term annotation,
      Supplier<PossibleTypes> value,
      TypeArguments known) {
    if (annotation == null) {
      return known;
    }
    Meaning head = module.meaningOfHead(annotation);
    if (head instanceof Meaning.TypeVariable variable) {
      return variable.stars() > 0 || known.get(variable) != null
          ? known
          : known.with(variable, inference.later(value));
    }
    String name = head.word();
    List<Term> items = annotation.plain().children();
    boolean isClass = name.equals("type") || name.equals("Type");
    if (items.size() != 1 || !(isClass || ContainerKind.named(name) == ContainerKind.ITEMS)) {
      return known;
    }
    return solve(
        module,
        items.get(0),
        () -> inference.items.of(value.get(), isClass ? Value.Step.INSTANCE : Value.Step.ITERATE),
        known);
  }
}
