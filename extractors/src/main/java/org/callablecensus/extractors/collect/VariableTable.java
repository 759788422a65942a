package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Usage;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;

/** Numbers the variables that values use, and builds their facts. */
final class VariableTable {
  private final Notes notes;
  private final Terms terms;
  private final Values values;
  private final List<Local> numbered = new ArrayList<>();
  final List<Variable> built = new ArrayList<>();

  VariableTable(Notes notes, Terms terms, Values values) {
    this.notes = notes;
    this.terms = terms;
    this.values = values;
    notes.declared.forEach(this::number);
  }

  /** -1 for a name that is only ever a def, class or import. */
  int number(Local local) {
    if (local.variable < 0 && (local.holdsValues() || !local.clues.isEmpty())) {
      local.variable = numbered.size();
      numbered.add(local);
    }
    return local.variable;
  }

  /** What a use of a name stands for. */
  Value use(Local local) {
    if (local.value == null) {
      local.value = valueOf(local);
    }
    return local.value;
  }

  private Value valueOf(Local local) {
    if (local.receiverOf != null && isSelf(local)) {
      return new Value.Receiver(local.receiverOf.index(), false);
    } else if ((local.scope.kind != Scope.Kind.MODULE || local.inLoop) && number(local) >= 0) {
      return new Value.OfVariable(local.variable);
    }
    return local.slot != null ? local.slot : new Value.Named(terms.number(local), local.name);
  }

  /** A first parameter is self by another name, unless it is annotated or named like a class. */
  private boolean isSelf(Local local) {
    FunctionNotes method = notes.functions.get(requireNonNull(local.slot).definition());
    return method.receiver == Definition.Receiver.INSTANCE
        && (local.name.equals("self")
            || (requireNonNull(local.param).annotation() == null
                && !Naming.suggestsClass(local.name)));
  }

  /** Builds those that are numbered and not yet built; false if there were none. */
  boolean catchUp() {
    boolean behind = built.size() < numbered.size();
    while (built.size() < numbered.size()) {
      built.add(build(numbered.get(built.size())));
    }
    return behind;
  }

  private Variable build(Local local) {
    List<Variable.Annotation> annotations = new ArrayList<>();
    for (Local.Declaration declaration : local.declarations) {
      annotations.add(
          new Variable.Annotation(
              notes.source.place(declaration.offset()),
              declaration.point().scope().qualifiedName(),
              terms.annotation(declaration.annotation(), declaration.point())));
    }
    boolean placed = local.offset >= 0 || annotations.isEmpty();
    return new Variable(
        local.name,
        kind(local),
        placed ? local.assignedIn.frameName() : annotations.get(0).function(),
        placed ? notes.source.place(Math.max(local.offset, 0)) : annotations.get(0).place(),
        local.memberOf == null ? -1 : local.memberOf.index(),
        annotations,
        bound(local),
        values.ways(local.stored),
        values.ways(local.clues),
        annotations.isEmpty() ? Usage.UNUSED : UsageNotes.of(local));
  }

  private Variable.Kind kind(Local local) {
    if (local.slot != null) {
      return Variable.Kind.PARAMETER;
    } else if (local.inLoop) {
      return Variable.Kind.LOCAL;
    } else if (local.memberOf != null || !local.stored.isEmpty()) {
      return Variable.Kind.MEMBER;
    }
    return local.equals(notes.module.own(local.name)) ? Variable.Kind.GLOBAL : Variable.Kind.LOCAL;
  }

  private List<Value> bound(Local local) {
    List<Value> ways = new ArrayList<>();
    if (local.slot != null) {
      ways.add(local.slot);
    }
    boolean named = local.scope.kind == Scope.Kind.MODULE && !local.inLoop;
    for (PendingBinding binding : local.bindings) {
      if (binding instanceof PendingBinding.Assigned assigned) {
        Values.addWay(ways, values.of(assigned.value(), assigned.point()));
      } else if (binding instanceof PendingBinding.Derived derived) {
        Values.addWay(ways, derived.value().resolve(values));
      } else if (!named && !PendingBinding.isUnknown(binding)) {
        named = true; // All its defs, classes and imports are one symbol.
        Values.addWay(ways, new Value.Named(terms.number(local), local.name));
      }
    }
    return ways;
  }
}
