package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.callablecensus.extractors.classify.Trail.Use;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Inspections;
import org.callablecensus.extractors.facts.Usage;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Versions;

/**
 * Follows a loose callback into the calls that it is handed to, and on through the parameters that
 * are no callbacks themselves.
 */
final class LooseCallbackTrail {
  private static final int MAX_PARAMETERS = 64;
  private static final int MAX_FACTORIES = 2;

  private final Callback.Key key;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final FileFindings found;
  private final Set<Callback.Key> entered = new HashSet<>();
  private final List<Callback.Key> receivers = new ArrayList<>();
  private final Set<Use> uses = EnumSet.noneOf(Use.class);

  LooseCallbackTrail(
      Callback.Key key, Inference inference, CallbackReader callbacks, FileFindings found) {
    this.key = key;
    this.inference = inference;
    this.callbacks = callbacks;
    this.found = found;
  }

  void follow(Holder holder) {
    entered.add(key);
    if (holder instanceof Holder.OfVariable held) {
      for (Versions.Held version : held.module().versions().of(held.variable())) {
        enter(key, version.module(), version.variable().usage());
      }
      uses.add(Use.STORED);
      noteIf(held.variable().owner() >= 0 && inference.isCalled(held.name()), Use.LOST);
    } else {
      Holder.OfParameter parameter = (Holder.OfParameter) holder;
      enter(key, parameter);
      noteIf(isOneOfSeveralResults(parameter), Use.LOST);
      noteIf(uses.contains(Use.GIVEN_AWAY) && returnsAFunction(parameter), Use.LOST);
    }
    found.trails.add(new Trail(key, uses, receivers));
  }

  private void noteIf(boolean happens, Use use) {
    if (happens) {
      uses.add(use);
    }
  }

  /** As in "return f if callable(f) else KNOWN[f]", whose caller goes on to call the result. */
  private static boolean isOneOfSeveralResults(Holder.OfParameter parameter) {
    List<Value> results = HeaderReader.returnedValues(parameter.definition()).distinct().toList();
    return results.size() > 1
        && results.stream()
            .map(parameter.module().facts()::parameterOf)
            .anyMatch(own -> own != null && own.formal() == parameter.index());
  }

  /** The returned function may pass any arguments on to the callback, as in "grad(f)(*args)". */
  private boolean returnsAFunction(Holder.OfParameter parameter) {
    return !HeaderReader.returnedFunctions(inference, parameter).isEmpty();
  }

  /** Another file may call the attribute that stores it, on an object whose class is not known. */
  private void enter(Callback.Key at, Holder.OfParameter parameter) {
    for (Holder.OfParameter version : parameter.versions()) {
      enter(at, version.module(), version.formal().usage());
      noteIf(!version.formal().storedAs().isEmpty(), Use.STORED);
      noteIf(version.formal().storedAs().stream().anyMatch(inference::isCalled), Use.LOST);
    }
  }

  private void enter(Callback.Key at, PythonModule module, Usage usage) {
    noteIf(usage.inspected(), Use.INSPECTED);
    noteIf(usage.escapes(), Use.LOST);
    for (Usage.Handover handover : usage.handovers()) {
      handOver(at, module, module.facts().calls().get(handover.call()), handover.argument());
    }
  }

  /** Follows the callback into one call. The key names the parameter that holds it by now. */
  private void handOver(Callback.Key at, PythonModule module, Call call, int argument) {
    if (argument == Usage.Handover.CALLEE) {
      new HandoverFinder(module, inference, callbacks, found).calledAs(at, call, call);
      uses.add(Use.LOST);
      return;
    }
    for (StandardCall standard : StandardCall.of(inference, module, call)) {
      int inner = standard.inner().arguments().indexOf(call.arguments().get(argument));
      if (standard.argument() == argument) {
        new HandoverFinder(module, inference, callbacks, found).givenTo(at, call, standard);
        uses.add(Use.GIVEN_AWAY);
        return;
      } else if (inner >= 0) {
        handOver(at, module, standard.inner(), inner);
        return;
      }
    }
    List<Inferred> callees = callees(module, call.callee(), 0);
    List<CalledDefinitions> targets =
        callees.stream()
            .map(one -> CalledDefinitions.of(inference, one))
            .filter(Objects::nonNull)
            .toList();
    if (!targets.isEmpty()) {
      // A decorator may move the arguments, so that the callback reaches another parameter.
      noteIf(targets.stream().anyMatch(target -> !target.certain()), Use.LOST);
      targets.forEach(target -> pass(at, module, target.functions(), call, argument));
    } else if (inspects(callees, call)) {
      uses.add(Use.INSPECTED);
      noteIf(callees.stream().anyMatch(LooseCallbackTrail::readsSignature), Use.SIGNATURE_READ);
    } else {
      uses.add(Use.GIVEN_AWAY);
    }
  }

  private static boolean readsSignature(Inferred callee) {
    return callee instanceof Inferred.Name name
        && Inspections.readsSignature(StandardCall.dotted(name));
  }

  /** In "command(name)(f)", the return type of command does not tell what the decorator does. */
  private List<Inferred> callees(PythonModule module, Value callee, int depth) {
    List<Inferred> all = new ArrayList<>(inference.typeOf(module, callee).types());
    if (callee instanceof Value.Result result && depth < MAX_FACTORIES) {
      for (Inferred maker :
          inference.typeOf(module, module.facts().calls().get(result.call()).callee()).types()) {
        if (maker instanceof Inferred.Defined defined) {
          List<Definition> defs = defined.functions().definitions();
          defs.get(defs.size() - 1).results().stream()
              .flatMap(made -> callees(defined.functions().module(), made, depth + 1).stream())
              .filter(Inferred.Defined.class::isInstance)
              .forEach(all::add);
        }
      }
    }
    return all;
  }

  private static boolean inspects(List<Inferred> callees, Call call) {
    for (Inferred callee : callees) {
      if (callee instanceof Inferred.Name name
          && Inspections.byFunction(StandardCall.dotted(name))) {
        return true;
      }
    }
    return call.callee() instanceof Value.Attribute method && Inspections.byMethod(method.name());
  }

  private void pass(
      Callback.Key at, PythonModule module, Meaning.Functions functions, Call call, int argument) {
    String keyword = call.arguments().get(argument).keyword();
    boolean placed =
        keyword != null
            || call.arguments().subList(0, argument).stream().allMatch(Call.Argument::isPositional);
    Definition def = functions.definitions().get(functions.definitions().size() - 1);
    int index = placed ? def.formalFor(keyword, argument, functions.binds(def)) : -1;
    if (index < 0 || entered.size() > MAX_PARAMETERS) {
      uses.add(Use.LOST);
      return;
    }
    Holder.OfParameter parameter = new Holder.OfParameter(functions.module(), def, index);
    CallbackReader.Described receiver = callbacks.of(parameter);
    Callback.Key to = receiver.callback().key();
    Value callback = call.arguments().get(argument).value();
    found.handovers.add(
        new ArgumentHandover(module, inference, call, callback)
            .toParameter(at, to, parameter, functions.binds(def)));
    if (!entered.add(to)) {
      return;
    }
    if (receiver.declaration().isCallable() || parameter.formal().called()) {
      receivers.add(to);
    } else {
      // An unused parameter may belong to a stub, or be there for subclasses to use.
      noteIf(
          parameter.versions().stream().allMatch(one -> one.formal().usage().isEmpty()), Use.LOST);
      // What a helper returns goes on to places that are not followed.
      noteIf(HeaderReader.isReturned(parameter), Use.LOST);
      enter(to, parameter);
    }
  }
}
