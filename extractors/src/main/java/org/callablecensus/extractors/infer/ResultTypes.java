package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.types.CallableForm;
import org.callablecensus.extractors.types.Definitions;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Infers the type that a call returns. */
final class ResultTypes {
  /** A call, and the module that it stands in. */
  record Site(PythonModule module, Call call) {}

  /** If more definitions than this could give a result, only the first are read. */
  static final int MAX_DEFINITIONS = 8;

  private final Inference inference;
  private final LibraryResults library;
  private final TypeSolver solver;
  private final Overloads overloads;

  ResultTypes(Inference inference) {
    this.inference = inference;
    this.library = new LibraryResults(inference);
    this.solver = new TypeSolver(inference);
    this.overloads = new Overloads();
  }

  PossibleTypes of(PythonModule module, Value.Result result) {
    return inference.answers.aboutCall(module, result, call -> afresh(new Site(module, call)));
  }

  private PossibleTypes afresh(Site site) {
    Term type = site.call.type();
    if (type != null && StoredParameters.isCast(site.module, site.call)) {
      return inference.annotations.read(new WrittenType(site.module, type));
    }
    if (!site.call.key().isEmpty() && site.call.callee() instanceof Value.Attribute method) {
      PossibleTypes dict = inference.types.of(site.module, method.object());
      if (dict.types().stream().anyMatch(TypedKeys::isTypedDict)) {
        return inference.items.of(dict, Value.Step.INDEX, -1, site.call.key());
      }
    }
    PossibleTypes callee = inference.types.of(site.module, site.call.callee());
    if (type != null
        && site.call.callee() instanceof Value.Taken
        && callee.types().stream().allMatch(ElementOrigins::isClass)) {
      return inference.annotations.read(new WrittenType(site.module, type)).declaredAs(List.of());
    }
    return callee.map(one -> of(one, site));
  }

  private PossibleTypes of(Inferred callee, Site site) {
    if (callee instanceof Inferred.Defined function) {
      return of(function, site);
    } else if (callee instanceof Inferred.OfClass of) {
      return PossibleTypes.of(new Inferred.Instance(of.type(), solver.forConstructor(of, site)));
    } else if (callee instanceof Inferred.Name name) {
      return library.ofFunction(name, site);
    } else if (callee instanceof Inferred.Method method) {
      return library.ofMethod(method);
    } else if (callee instanceof Inferred.Annotated annotated) {
      WrittenType returns = new CallableForm(annotated.callable()).returns();
      return returns == null ? PossibleTypes.UNKNOWN : inference.annotations.read(returns);
    } else if (callee instanceof Inferred.Instance self) {
      return requireNonNullElse(
          inference.members.call(self, "__call__", site), PossibleTypes.UNKNOWN);
    }
    return callee == Inferred.Opaque.OUTSIDE || callee == Inferred.Opaque.DATA
        ? PossibleTypes.OUTSIDE
        : PossibleTypes.UNKNOWN;
  }

  /** The type that a function returns. If the site is null, nothing is learnt from arguments. */
  PossibleTypes of(Inferred.Defined function, @Nullable Site site) {
    PythonModule module = function.functions().module();
    List<Definition> defs = function.functions().definitions();
    Definition last = defs.get(defs.size() - 1);
    PossibleTypes result = declared(function, site);
    if (result == null) {
      // Its type is its author's only if it is annotated.
      result = returned(module, last).declaredAs(List.of());
    } else if (result.has(Inferred.Opaque.UNKNOWN) || isDecorator(last)) {
      result = result.or(returned(module, last)).declaredAs(result.annotations());
    } else if (!last.results().isEmpty() && !Overloads.of(module, last).isEmpty()) {
      // The overloads of a decorator factory give its type, but only its body shows the decorator.
      result =
          result
              .or(returned(module, last).map(ResultTypes::ifFunction))
              .declaredAs(result.annotations());
    }
    result = result.on(function.receiver());
    if (Definitions.isDecorated(last, "contextmanager")) {
      return PossibleTypes.container(
          ContainerKind.MANAGER, inference.items.of(result, Value.Step.ITERATE));
    }
    return last.isCoroutine()
        ? PossibleTypes.container(ContainerKind.AWAITABLE, result).declaredAs(result.annotations())
        : result;
  }

  /**
   * Whether a function returns a def of its own, which tells more than any annotation of its
   * result.
   */
  private static boolean isDecorator(Definition def) {
    return def.results().size() == 1 && def.results().get(0) instanceof Value.Named;
  }

  private static PossibleTypes ifFunction(Inferred type) {
    return type instanceof Inferred.Defined || type instanceof Inferred.Partial
        ? PossibleTypes.of(type)
        : PossibleTypes.NOTHING;
  }

  private PossibleTypes returned(PythonModule module, Definition def) {
    if (def.results().isEmpty()) {
      return PossibleTypes.UNKNOWN;
    }
    return PossibleTypes.anyOf(
        def.results(),
        result ->
            result instanceof Value.Receiver
                ? PossibleTypes.of(Inferred.Opaque.SELF)
                : inference.types.way(module, result));
  }

  /** Null if no version has an annotation. */
  private @Nullable PossibleTypes declared(Inferred.Defined function, @Nullable Site site) {
    PythonModule module = function.functions().module();
    List<Definition> defs = function.functions().definitions();
    List<Versions.Def> allowed =
        site == null ? List.of() : overloads.allowedBy(site, function.functions());
    PossibleTypes all = null;
    for (int i = 0; i < allowed.size() && i < MAX_DEFINITIONS; i++) {
      all = or(all, allowed.get(i), function, site);
    }
    if (all != null) {
      return all;
    }
    for (int i = 0; i < defs.size() && i < MAX_DEFINITIONS; i++) {
      all = or(all, new Versions.Def(module, defs.get(i)), function, site);
    }
    if (all == null && module.twin() != null) {
      List<Versions.Def> versions = module.versions().of(defs.get(0));
      for (int i = 0; i < versions.size() && i < MAX_DEFINITIONS; i++) {
        all = or(all, versions.get(i), function, site);
      }
    }
    return all;
  }

  private @Nullable PossibleTypes or(
      @Nullable PossibleTypes others,
      Versions.Def def,
      Inferred.Defined function,
      @Nullable Site site) {
    Term returns = def.definition().returns();
    if (returns == null) {
      return others;
    }
    PossibleTypes one =
        inference.annotations.read(
            inference.annotations.onReceiver(
                new WrittenType(def.module(), returns, solver.forResult(def, function, site)),
                function.receiver()));
    return others == null ? one : others.or(one);
  }
}
