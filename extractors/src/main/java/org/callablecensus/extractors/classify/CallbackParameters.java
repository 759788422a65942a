package org.callablecensus.extractors.classify;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleCache;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;
import org.jspecify.annotations.Nullable;

/**
 * Tells which parameters and fields may turn out to be callbacks, once all files have been read.
 */
public final class CallbackParameters {
  private final Inference inference;
  private final CallbackReader callbacks;
  final ParameterMatcher matcher;
  private final ModuleCache<Definition, BitSet> parameters = new ModuleCache<>();
  private final ModuleCache<Definition.Formal, Boolean> candidates = new ModuleCache<>();
  private final ModuleCache<PythonClass, Boolean> constructors = new ModuleCache<>();
  private final ModuleCache<Definition, Signature> bound = new ModuleCache<>();
  private final ModuleCache<Definition, Signature> unbound = new ModuleCache<>();

  private final ModuleCache<Term, Declaration> declarations = new ModuleCache<>();

  private final ModuleCache<Definition, BitSet> evident = new ModuleCache<>();
  private final ModuleCache<Definition, Boolean> withEvidence = new ModuleCache<>();

  public CallbackParameters(Inference inference, CallbackReader callbacks) {
    this.inference = inference;
    this.callbacks = callbacks;
    this.matcher = new ParameterMatcher(callbacks, this);
  }

  /** Whether a call of it may give an argument to a callback parameter or field. */
  boolean takesCallback(Inferred callee) {
    if (callee instanceof Inferred.Defined defined) {
      return takesCallback(defined.functions()) && hasTakingTarget(callee);
    } else if (callee instanceof Inferred.OfClass of) {
      return constructors.get(
          of.type().module(),
          of.type(),
          () -> CalledDefinitions.takesFields(inference, of.type()) || hasTakingTarget(callee));
    }
    return hasTakingTarget(callee);
  }

  private boolean hasTakingTarget(Inferred callee) {
    CalledDefinitions target = CalledDefinitions.of(inference, callee);
    return target != null && takesCallback(target.functions());
  }

  private boolean takesCallback(Meaning.Functions functions) {
    return functions.definitions().stream()
        .anyMatch(def -> !candidates(functions.module(), def).isEmpty());
  }

  /**
   * The indexes of the parameters that some version declares callable, calls, or stores where a
   * file may call it.
   */
  BitSet candidates(PythonModule module, Definition def) {
    return parameters.get(
        module,
        def,
        () ->
            hasEvidence(module.versions().of(def))
                ? formals(def, i -> isCandidate(new Holder.OfParameter(module, def, i)))
                : new BitSet());
  }

  private static BitSet formals(Definition def, IntPredicate test) {
    BitSet found = new BitSet();
    IntStream.range(0, def.formals().size()).filter(test).forEach(found::set);
    return found;
  }

  /** All versions of a function share the answer, or each overload would scan all the others. */
  private boolean hasEvidence(List<Versions.Def> versions) {
    Versions.Def last = versions.get(versions.size() - 1);
    return withEvidence.get(
        last.module(),
        last.definition(),
        () ->
            versions.stream().anyMatch(one -> !evident(one.module(), one.definition()).isEmpty()));
  }

  private boolean isCandidate(Holder.OfParameter parameter) {
    Holder.OfParameter counted = parameter.counted();
    return parameter.mayBeCallback()
        && candidates.get(
            counted.module(),
            counted.formal(),
            () ->
                counted.versions().stream()
                    .anyMatch(one -> evident(one.module(), one.definition()).get(one.index())));
  }

  /** The candidates by one version alone. Each of many overloads asks about all of them. */
  private BitSet evident(PythonModule module, Definition def) {
    return evident.get(
        module, def, () -> formals(def, i -> isEvident(new Holder.OfParameter(module, def, i))));
  }

  private boolean isEvident(Holder.OfParameter parameter) {
    Definition.Formal formal = parameter.formal();
    for (String name : formal.storedAs()) {
      if (inference.isCalled(name) || parameter.module().globalVariable(name) >= 0) {
        return true;
      }
    }
    return formal.called()
        || Declaration.of(parameter.module(), formal.annotation()).isCallable()
        || Declaration.of(parameter.borrowedAnnotations()).isCallable();
  }

  /** Each call of an overloaded function asks for all of its signatures. */
  Signature signature(CalledDefinitions target, Definition def) {
    boolean binds = target.functions().binds(def);
    PythonModule module = target.functions().module();
    return (binds ? bound : unbound)
        .get(module, def, () -> Definitions.signature(module, def, binds));
  }

  /** Reads a parameter's annotation once, though every call of its function asks for it. */
  Declaration declaration(PythonModule module, Term annotation) {
    return declarations.get(module, annotation, () -> Declaration.of(module, annotation));
  }

  /** The callback that a field is or may be; else null. */
  CallbackReader.@Nullable Described field(PythonClass type, String name) {
    Holder holder = inference.holderOf(type, name);
    CallbackReader.Described field = holder == null ? null : callbacks.of(holder);
    return field != null
            && (field.declaration().isCallable()
                || inference.isCalled(name)
                || (holder instanceof Holder.OfParameter own && own.formal().called()))
        ? field
        : null;
  }
}
