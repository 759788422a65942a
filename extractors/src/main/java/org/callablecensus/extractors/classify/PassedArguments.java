package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Invocations;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.Definitions;

/** Finds the arguments that a file gives to callback parameters anywhere in the repository. */
final class PassedArguments {
  /** One def that a call may run, with the declaration of each parameter that is a callback. */
  private record Callee(Definition def, int firstFormal, Map<Integer, Declaration> callbacks) {}

  private record Match(Definition.Formal formal, Verdict compatible) {}

  private final PythonModule module;
  private final Ledger ledger;
  private final Consumer<Row> rows;

  PassedArguments(PythonModule module, Ledger ledger, Consumer<Row> rows) {
    this.module = module;
    this.ledger = ledger;
    this.rows = rows;
  }

  void classify() {
    for (Invocations invocations : module.facts().invocations()) {
      Target target = Target.of(module.meaning(invocations.callee()));
      List<Callee> callees = target == null ? List.of() : callees(target);
      if (target != null && !callees.isEmpty()) {
        invocations.calls().get().forEach(call -> classify(call, target, callees));
      }
    }
  }

  /** Overloads before their implementation; none at all if no def takes a callback. */
  private static List<Callee> callees(Target target) {
    List<Callee> callees = new ArrayList<>(1);
    boolean takesCallback = false;
    for (Definition def : target.definitions()) {
      Callee callee = new Callee(def, def.firstFormal(target.isBound(def)), new HashMap<>());
      for (int i = callee.firstFormal; i < def.formals().size(); i++) {
        Declaration declaration = Callbacks.ofParameter(target.module(), def, i);
        if (declaration != null) {
          callee.callbacks.put(i, declaration);
          takesCallback = true;
        }
      }
      callees.add(callee);
    }
    return takesCallback ? callees : List.of();
  }

  private void classify(List<Term.Arg> call, Target target, List<Callee> all) {
    List<Callee> callees = new ArrayList<>(all);
    if (all.size() > 1) {
      Arguments shape = Arguments.of(call);
      callees.removeIf(callee -> Fit.of(shape, target.signature(callee.def)) == Verdict.NO);
    }
    boolean starred = false;
    for (int i = 0; i < call.size(); i++) {
      Term.Arg arg = call.get(i);
      starred |= arg.stars() == 1;
      if (arg.keyword() != null || (arg.stars() == 0 && !starred)) {
        classify(arg, i, target, callees);
      }
    }
  }

  private void classify(Term.Arg arg, int position, Target target, List<Callee> callees) {
    PassedValue value = null;
    Match best = null;
    boolean otherOverload = false;
    boolean overloaded =
        callees.stream().anyMatch(one -> Definitions.isOverload(target.module(), one.def));
    for (Callee callee : callees) {
      int index = formalFor(arg, position, callee);
      Declaration declaration = callee.callbacks.get(index);
      boolean implementation = overloaded && !Definitions.isOverload(target.module(), callee.def);
      if (declaration == null) {
        otherOverload |= !implementation;
      } else if (best == null || !implementation) {
        value = value == null ? PassedValue.of(module, arg.value()) : value;
        Verdict verdict = target.certain() ? value.compatibleWith(declaration) : Verdict.UNKNOWN;
        if (best == null || best.compatible.or(verdict) != best.compatible) {
          best = new Match(callee.def.formals().get(index), verdict);
        }
      }
    }
    if (best != null && value != null) {
      Verdict verdict = otherOverload ? best.compatible.or(Verdict.UNKNOWN) : best.compatible;
      emit(
          arg,
          value.kind(),
          ledger.callbackId(target.module().path(), best.formal.place()),
          best.formal.name(),
          verdict);
    }
  }

  /** The index of the parameter that takes an argument, or -1. */
  private static int formalFor(Term.Arg arg, int position, Callee callee) {
    List<Definition.Formal> formals = callee.def.formals();
    if (arg.keyword() == null) {
      int index = callee.firstFormal + position;
      return index < formals.size() && formals.get(index).kind().isPositional() ? index : -1;
    }
    for (int i = callee.firstFormal; i < formals.size(); i++) {
      if (formals.get(i).name().equals(arg.keyword())
          && formals.get(i).kind() != Param.Kind.POSITIONAL_ONLY) {
        return i;
      }
    }
    return -1;
  }

  private void emit(Term.Arg arg, PassedKind kind, String id, String name, Verdict compatible) {
    ledger.notePassed(id, kind);
    String argument = arg.value() instanceof Term.Ref ref ? ref.text() : null;
    Place place = arg.place();
    rows.accept(
        new PassedRow(
            module.path(),
            place.line(),
            place.col(),
            id,
            name,
            argument,
            kind,
            compatible.column()));
  }
}
