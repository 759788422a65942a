package org.callablecensus.extractors.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Follows the result of a call, as in {@code find_hook()(event)}, back to the function or container
 * that gave it.
 */
final class ResultOrigins {
  private static final Set<String> LOOKUPS = Set.of("getattr", "__getattr__", "__getattribute__");

  /** How long a chain of results of results may be before its links are no longer told apart. */
  private static final int MAX_STEPS = 8;

  private final Inference inference;

  ResultOrigins(Inference inference) {
    this.inference = inference;
  }

  Trace trace(PythonModule module, Value.Result value, Call call) {
    if (StoredParameters.isCast(module, call)) {
      return inference.origins.trace(module, call.castValue());
    }
    List<Inferred> callees = inference.types.of(module, call.callee()).types();
    Origin callback = inference.originOf(module, call.callee());
    if (callback != null) {

      String steps =
          callback.steps().length() < MAX_STEPS ? callback.steps() + "r" : callback.steps();
      return constructs(callback, callees)
          ? Trace.NOTHING
          : Trace.to(
              new Origin(Via.RESULT, callback.holder(), steps, module, value)
                  .keyed(callback.key())
                  .byName(callback.byName()));
    }
    for (Inferred callee : callees) {
      Meaning.Functions functions =
          callee instanceof Inferred.Instance self ? method(self, "__call__") : null;
      functions = callee instanceof Inferred.Defined defined ? defined.functions() : functions;
      if (functions != null) {
        return Trace.to(
            new Origin(Via.RESULT, Holder.OfFunction.of(functions), "r", module, value));
      }
    }
    return ofLibrary(module, value, call, callees);
  }

  /** Whether a callback is a class by its own name, values or annotation, whatever it is passed. */
  boolean constructs(Origin callback, List<Inferred> callees) {
    String name = callback.holder().name();
    return (name != null && Naming.suggestsClass(name))
        || (!callees.isEmpty() && callees.stream().allMatch(ElementOrigins::isClass))
        || holdsClass(callback);
  }

  private boolean holdsClass(Origin callback) {
    return Declaration.of(inference.types.of(callback.module(), callback.source()).annotations())
            .declared()
        == Declared.CLASS;
  }

  private Meaning.@Nullable Functions method(Inferred.Instance self, String name) {
    return inference.attribute(self.type(), name).definition instanceof Meaning.Functions functions
        ? functions
        : null;
  }

  private Trace ofLibrary(
      PythonModule module, Value.Result value, Call call, List<Inferred> callees) {
    String function =
        !callees.isEmpty() && callees.get(0) instanceof Inferred.Name name ? name.word() : "";
    Value.Attribute method = call.callee() instanceof Value.Attribute attribute ? attribute : null;
    if (LOOKUPS.contains(method == null ? function : method.name())) {
      return Trace.to(new Origin(Via.LOOKUP, Holder.Undeclared.NAMELESS, "", module, value));
    } else if (function.equals("staticmethod") || function.equals("classmethod")) {
      return inference.origins.trace(module, call.argument(0));
    } else if (ContainerKind.PICKING.contains(function)) {
      return inference.elementOrigins.trace(module, call.argument(0), "", value);
    }
    return method != null && Naming.takesItem(method.name()) && !isModule(module, method.object())
        ? inference.elementOrigins.trace(module, method.object(), call.key(), value)
        : Trace.NOTHING;
  }

  /**
   * Whether an object is an imported module, as in "requests.get(url)" but not in
   * "outside.HOOKS.get(name)".
   */
  private static boolean isModule(PythonModule module, Value object) {
    return object instanceof Value.Named named
        && named.symbol() >= 0
        && module.facts().symbols().get(named.symbol()).bindings().get(0) instanceof Binding.Import;
  }

  /** What "with manager as f" gives. */
  Trace entered(PythonModule module, Value.Taken taken) {
    Origin manager = inference.origins.trace(module, taken.from()).origin();
    for (Inferred type : inference.types.of(module, taken.from()).types()) {
      if (type instanceof Inferred.Instance self) {
        Meaning.Functions enter = method(self, "__enter__");
        enter = enter != null ? enter : method(self, "__aenter__");
        boolean itself = enter == null || inference.types.of(module, taken).types().contains(self);
        return itself
            ? Trace.to(manager)
            : Trace.to(
                new Origin(
                    Via.RESULT, Holder.OfFunction.of(requireNonNull(enter)), "r", module, taken));
      }
    }
    if (manager == null) {
      return Trace.NOTHING;
    }
    return manager.via() == Via.RESULT
        ? Trace.to(manager.typedAs(taken))
        : inference.elementOrigins.trace(module, taken.from(), "", taken);
  }
}
