package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Inferred;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.infer.PossibleTypes;
import org.callablecensus.extractors.infer.Properties;
import org.callablecensus.extractors.names.Meaning;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.names.Vocabulary;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;

/** Tells what an argument is. */
final class PassedValues {

  private final Inference inference;
  private final CallbackReader callbacks;

  /** Ends a cycle of partials. */
  private int partialsLeft = 20;

  PassedValues(Inference inference, CallbackReader callbacks) {
    this.inference = inference;
    this.callbacks = callbacks;
  }

  /** False for None, and for a literal such as a string, or the "..." that is a stub's default. */
  static boolean mayBeFunction(Value value) {
    return value != Value.Plain.NONE && value != Value.Plain.DATA;
  }

  PassedValue of(PythonModule module, Value value) {
    if (value instanceof Value.OfDefinition def) {
      return definition(module, def);
    }
    PossibleTypes answer = inference.typeOf(module, value);
    KnownValues knownValues = KnownValues.of(inference, answer);
    Origin origin = inference.originOf(module, value);
    if (origin != null && callbacks.isClassReceiver(origin)) {
      return new PassedValue(PassedKind.CLASS, List.of(), knownValues); // It may be any subclass.
    } else if (origin != null && origin.via() != Via.CHOICE) {
      Declaration declaration = Declaration.of(answer.annotations());
      if (origin.via() != Via.RESULT || declaration.isCallable()) {
        return new PassedValue(
            PassedKind.CALLBACK,
            origin.rebound() ? List.of() : declaration.signatures(),
            knownValues);
      }
    }
    PassedKind kind = null;
    List<CallableType> versions = new ArrayList<>();
    boolean known = origin == null || origin.via() == Via.CHOICE;
    for (Inferred type : answer.types()) {
      kind = kind == null || kind == kind(type) ? kind(type) : PassedKind.OTHER;
      List<CallableType> own = known ? versions(type) : List.of();
      known &= !own.isEmpty();
      versions.addAll(own);
    }
    return new PassedValue(
        requireNonNullElse(kind, PassedKind.OTHER), known ? versions : List.of(), knownValues);
  }

  private PassedValue definition(PythonModule module, Value.OfDefinition value) {
    Definition def = module.facts().definitions().get(value.index());
    List<Term> all = def.decorators();
    boolean plain =
        Definitions.keepSignature(module, all.subList(all.size() - value.decorators(), all.size()));
    return new PassedValue(
        def.name().equals(Definition.LAMBDA) ? PassedKind.LAMBDA : PassedKind.FUNCTION,
        plain ? List.of(CallableType.of(Definitions.signature(module, def, false))) : List.of(),
        KnownValues.OTHERS);
  }

  private static PassedKind kind(Inferred type) {
    if (type instanceof Inferred.Defined defined) {
      Meaning.Functions functions = defined.functions();
      Definition def = functions.definitions().get(0);
      if (def.name().equals(Definition.LAMBDA)) {
        return PassedKind.LAMBDA;
      }
      return Properties.isProperty(functions.module(), def)
          ? PassedKind.OTHER
          : functions.access() == Meaning.Access.NAME ? PassedKind.FUNCTION : PassedKind.METHOD;
    } else if (type instanceof Inferred.Name name
        && name.meaning() instanceof Meaning.Builtin builtin) {
      return Vocabulary.isBuiltinClass(builtin.name()) ? PassedKind.CLASS : PassedKind.FUNCTION;
    } else if (type instanceof Inferred.OfClass
        || (type instanceof Inferred.Name name && name.meaning() instanceof Meaning.Made)) {
      return PassedKind.CLASS;
    } else if (type instanceof Inferred.Method) {
      return PassedKind.METHOD;
    }
    return type instanceof Inferred.Partial ? PassedKind.PARTIAL : PassedKind.OTHER;
  }

  private List<CallableType> versions(Inferred type) {
    if (type instanceof Inferred.Partial partial) {
      return partial.maker().equals(PartialCall.PARTIAL) && partialsLeft-- > 0
          ? partial(partial.module(), partial.call())
          : List.of();
    }
    CalledDefinitions target =
        type instanceof Inferred.Instance ? null : CalledDefinitions.of(inference, type);
    return target == null ? List.of() : target.versions();
  }

  private List<CallableType> partial(PythonModule module, Call call) {
    List<Call.Argument> arguments = call.arguments();
    List<CallableType> versions = new ArrayList<>();
    for (CallableType version : of(module, call.argument(0)).versions()) {
      Arguments given = Arguments.of(arguments.subList(1, arguments.size()));
      List<Signature> left =
          version.overloads().stream()
              .map(overload -> overload.partial(given))
              .filter(Objects::nonNull)
              .toList();
      if (left.isEmpty()) {
        return List.of();
      }
      versions.add(new CallableType(left, List.of(), false));
    }
    return versions;
  }
}
