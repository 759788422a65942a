package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.InitVars;
import org.callablecensus.extractors.infer.StoredParameters;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Finds the parameters and variables that a file declares callable. */
public final class DeclaredCallbacks {
  private final PythonModule module;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final FileFindings found;
  private final Set<Callback.Key> followed = new HashSet<>();

  public DeclaredCallbacks(
      PythonModule module, Inference inference, CallbackReader callbacks, FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.found = found;
  }

  public void find() {
    for (Definition def : module.facts().annotatedOrCallingDefinitions()) {
      for (int i = 0; i < def.formals().size(); i++) {
        Definition.Formal formal = def.formals().get(i);
        if (formal.annotation() != null || formal.called() || !formal.storedAs().isEmpty()) {
          parameter(new Holder.OfParameter(module, def, i));
        }
      }
    }
    module.facts().declaredVariables().forEach(this::variable);
  }

  /** A method of a zope interface has no self, so its first parameter may be a callback. */
  private void parameter(Holder.OfParameter parameter) {
    Definition.Formal formal = parameter.formal();
    boolean declared =
        (Declaration.of(module, formal.annotation()).isCallable()
                || Declaration.of(parameter.borrowedAnnotations()).isCallable())
            && !parameter.isClassReceiver();
    if (parameter.mayBeCallback() && (declared || formal.called())) {
      Callback one = callbacks.of(parameter).callback();
      Callback own = callbacks.version(parameter);
      List<Callback> repeats = own.key().equals(one.key()) ? List.of() : List.of(own);
      new HandoverFinder(module, inference, callbacks, found).overriding(parameter, one.key());
      followIfLoose(parameter, one);
      noteGiven(formal.defaultValue(), one);
      if (declared || !repeats.isEmpty()) {
        (declared ? found.declarations : found.calledRepeats)
            .add(new FileFindings.Declaration(one, List.of(), repeats));
      }
    }
  }

  /** Notes a parameter's default, or a value that a variable is assigned. */
  private void noteGiven(@Nullable Value given, Callback callback) {
    if (given != null && PassedValues.mayBeFunction(given) && callback.typing().decider() == null) {
      PassedValue value = new PassedValues(inference, callbacks).of(module, given);
      found.given.add(
          new FileFindings.Given(callback.key(), value.asGiven(callback::declaration, false)));
    }
  }

  private void variable(Variable variable) {
    List<Callback> versions = new ArrayList<>();
    for (Variable.Annotation annotation : variable.annotations()) {
      if (Declaration.of(module, annotation.type()).isCallable()) {
        versions.add(callbacks.version(module, variable, annotation));
      }
    }
    Holder.OfParameter taker =
        versions.isEmpty() ? null : InitVars.parameterHereOrInSubclass(inference, module, variable);
    if (taker != null) {
      found.declarations.add(
          new FileFindings.Declaration(callbacks.of(taker).callback(), List.of(), versions));
    } else if (!versions.isEmpty()) {
      Holder holder = new Holder.OfVariable(module, variable);
      Callback one = callbacks.of(holder).callback();
      followIfLoose(holder, one);
      Stream.concat(variable.values().stream(), variable.stored().stream())
          .forEach(value -> noteGiven(value, one));
      List<Callback> repeats =
          versions.stream().filter(version -> !version.key().equals(one.key())).toList();
      List<Callback.Key> feeders =
          feeders(variable).stream().map(feeder -> callbacks.of(feeder).callback().key()).toList();
      found.declarations.add(new FileFindings.Declaration(one, feeders, repeats));
    }
  }

  private void followIfLoose(Holder holder, Callback callback) {
    if (callback.declared() == Declared.LOOSE && followed.add(callback.key())) {
      new LooseCallbackTrail(callback.key(), inference, callbacks, found).follow(holder);
    }
  }

  private List<Holder.OfParameter> feeders(Variable variable) {
    if (variable.owner() < 0) {
      return StoredParameters.of(module, variable);
    }
    PythonClass owner = module.classAt(variable.owner());
    return inference
        .attribute(owner, Naming.mangled(owner.facts().name(), variable.name()))
        .feeders();
  }
}
