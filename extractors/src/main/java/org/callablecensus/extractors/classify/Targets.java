package org.callablecensus.extractors.classify;

import java.util.BitSet;
import java.util.IdentityHashMap;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.ModuleTable;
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
final class Targets {
  private final Inference inference;
  private final Callbacks callbacks;
  private final ModuleTable<IdentityHashMap<Definition, BitSet>> parameters = ModuleTable.ofParts();
  private final ModuleTable<IdentityHashMap<PythonClass, Boolean>> constructors =
      ModuleTable.ofParts();
  private final ModuleTable<IdentityHashMap<Definition, Signature>> bound = ModuleTable.ofParts();
  private final ModuleTable<IdentityHashMap<Definition, Signature>> unbound = ModuleTable.ofParts();

  private final ModuleTable<IdentityHashMap<Term, Declaration>> declarations =
      ModuleTable.ofParts();

  private final ModuleTable<IdentityHashMap<Definition, BitSet>> evident = ModuleTable.ofParts();

  Targets(Inference inference, Callbacks callbacks) {
    this.inference = inference;
    this.callbacks = callbacks;
  }

  /** Whether a call of it may give an argument to a callback parameter or field. */
  boolean takesCallback(Inferred callee) {
    if (callee instanceof Inferred.Defined defined) {
      return takesCallback(defined.functions()) && hasTakingTarget(callee);
    } else if (callee instanceof Inferred.OfClass of) {
      Boolean takes = constructors.of(of.type().module()).get(of.type());
      if (takes == null) {
        takes = Target.takesFields(inference, of.type()) || hasTakingTarget(callee);
        constructors.of(of.type().module()).put(of.type(), takes);
      }
      return takes;
    }
    return hasTakingTarget(callee);
  }

  private boolean hasTakingTarget(Inferred callee) {
    Target target = Target.of(inference, callee);
    return target != null && takesCallback(target.functions());
  }

  private boolean takesCallback(Meaning.Functions functions) {
    for (int i = 0; i < functions.definitions().size(); i++) {
      if (!candidates(functions.module(), functions.definitions().get(i)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The indexes of the parameters that some version declares callable, calls, or stores where a
   * file may call it.
   */
  BitSet candidates(PythonModule module, Definition def) {
    BitSet found = parameters.of(module).get(def);
    if (found == null) {
      found = new BitSet(0);
      if (module.versions().of(def).stream().anyMatch(this::hasEvidence)) {
        for (int i = 0; i < def.formals().size(); i++) {
          Holder.OfParameter parameter = new Holder.OfParameter(module, def, i);
          found.set(
              i,
              parameter.mayBeCallback() && parameter.versions().stream().anyMatch(this::isEvident));
        }
      }
      parameters.of(module).put(def, found);
    }
    return found;
  }

  private boolean hasEvidence(Versions.Def def) {
    return !evident(def.module(), def.definition()).isEmpty();
  }

  private boolean isEvident(Holder.OfParameter one) {
    return evident(one.module(), one.definition()).get(one.index());
  }

  /** The candidates by one version alone. Each of many overloads asks about all of them. */
  private BitSet evident(PythonModule module, Definition def) {
    BitSet found = evident.of(module).get(def);
    if (found == null) {
      found = new BitSet(0);
      for (int i = 0; i < def.formals().size(); i++) {
        found.set(i, isCandidate(module, def.formals().get(i)));
      }
      evident.of(module).put(def, found);
    }
    return found;
  }

  private boolean isCandidate(PythonModule module, Definition.Formal formal) {
    for (String attribute : formal.storedAs()) {
      if (inference.isCalled(attribute)) {
        return true;
      }
    }
    return formal.called() || Declaration.of(module, formal.annotation()).isCallable();
  }

  /** Each call of an overloaded function asks for all of its signatures. */
  Signature signature(Target target, Definition def) {
    boolean binds = target.functions().binds(def);
    return (binds ? bound : unbound)
        .of(target.functions().module())
        .computeIfAbsent(
            def, key -> Definitions.signature(target.functions().module(), def, binds));
  }

  /** What the annotation of a parameter that takes callbacks says, which each call asks. */
  Declaration declaration(PythonModule module, Term annotation) {
    return declarations.of(module).computeIfAbsent(annotation, key -> Declaration.of(module, key));
  }

  /** The callback that a field is or may be; else null. */
  Callbacks.@Nullable Described field(PythonClass type, String name) {
    Holder holder = inference.holderOf(type, name);
    Callbacks.Described field = holder == null ? null : callbacks.of(holder);
    return field != null && (field.declaration().isCallable() || inference.isCalled(name))
        ? field
        : null;
  }
}
