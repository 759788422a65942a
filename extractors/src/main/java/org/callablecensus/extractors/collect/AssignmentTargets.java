package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Gives values to the names, attributes and items that stand as targets. */
final class AssignmentTargets {
  private final Notes notes;
  private final ExpressionWalker expressions;

  AssignmentTargets(Notes notes, ExpressionWalker expressions) {
    this.notes = notes;
    this.expressions = expressions;
  }

  /** The items of a tuple or list; null for anything else. */
  static @Nullable List<Expr> unpacked(Expr expr) {
    if (expr instanceof Expr.Tuple tuple) {
      return tuple.items();
    }
    return expr instanceof Expr.ListOf list ? list.items() : null;
  }

  /** The class whose method has this object as its self or cls; null for any other. */
  static @Nullable ClassNotes receiver(Expr object, LookupPoint point) {
    Local self = object instanceof Expr.Name name ? point.lookup(name.id()) : null;
    return self == null ? null : self.receiverOf;
  }

  void bind(Expr target, PendingValue value, Scope scope) {
    bind(target, value, scope, null);
  }

  void bindLoop(Stmt.Loop loop, Scope scope) {
    PendingValue item = PendingValue.of(loop.source(), scope.point()).then(Value.Step.ITERATE);
    bind(loop.target(), item, scope, loop);
  }

  private void bind(Expr target, PendingValue value, Scope scope, Stmt.@Nullable Loop loop) {
    List<Expr> items = unpacked(target);
    if (target instanceof Expr.Name name) {
      PendingBinding binding = new PendingBinding.Derived(value);
      Local local = scope.local(name.id());
      local.assign(binding, name.start(), scope);
      if (loop != null && local.scope == scope) {
        local.startLoop(binding, name.start(), loop.source().end(), loop.end());
      }
    } else if (items != null) {
      boolean starred = false;
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i) instanceof Expr.Starred rest) {
          starred = true;
          bind(rest.value(), value.then(Value.Step.SLICE), scope, loop);
        } else {
          bind(items.get(i), value.item(Value.Step.UNPACK, starred ? -1 : i), scope, loop);
        }
      }
    } else if (target instanceof Expr.Attribute attribute) {
      expressions.value(attribute.value(), scope);
      store(attribute.value(), attribute.name(), value, scope);
    } else {
      change(target, false, scope);
    }
  }

  /** Walks a target that binds no name. */
  void change(Expr target, boolean deleted, Scope scope) {
    expressions.value(target, scope);
    if (target instanceof Expr.Subscript item) {
      notes.itemChanges.add(new Notes.ItemChange(item, deleted, scope.point()));
    }
  }

  /** Assigns an attribute of an object. */
  void store(Expr object, Expr.Name name, PendingValue value, Scope scope) {
    ClassNotes owner = receiver(object, scope.point());
    Local attribute = owner == null ? new Local(name.id(), scope, 0) : owner.attribute(name.id());
    attribute.stored.add(value);
    attribute.placeAt(name.start(), scope);
    if (owner == null) {
      attribute.memberOf = null;
      notes.foreign.add(new Notes.Foreign(object, scope.point(), attribute));
    }
  }

  /** Binds the names of a target, and gives them no value. */
  void delete(Expr target, Scope scope) {
    List<Expr> items = unpacked(target);
    if (target instanceof Expr.Name name) {
      scope.local(name.id()).bind(PendingBinding.UNKNOWN);
    } else if (items != null) {
      items.forEach(item -> delete(item, scope));
    } else {
      change(target, true, scope);
    }
  }

  void bindCase(Stmt.Case match, Scope scope) {
    List<Expr> patterns =
        match.pattern() instanceof Expr.Choice any ? any.values() : List.of(match.pattern());
    for (Expr pattern : patterns) {
      if (pattern instanceof Expr.Call type) {
        notes.narrowings.add(new Notes.Narrowing(match.source(), type.callee(), scope.point()));
      }
    }
    bindPattern(match.pattern(), PendingValue.of(match.source(), scope.point()), scope);
  }

  private void bindPattern(Expr pattern, PendingValue subject, Scope scope) {
    if (pattern instanceof Expr.Name) {
      bind(pattern, subject, scope);
    } else if (pattern instanceof Expr.Walrus as) {
      bindPattern(as.value(), subject, scope);
      bind(as.target(), subject, scope);
      if (as.value() instanceof Expr.Call type) {
        notes.narrowings.add(new Notes.Narrowing(as.target(), type.callee(), scope.point()));
      }
    } else if (pattern instanceof Expr.Choice any) {
      any.values().forEach(one -> bindPattern(one, subject, scope));
    } else if (pattern instanceof Expr.Tuple sequence) {
      bindItems(sequence.items(), subject, Value.Step.UNPACK, scope);
    } else if (pattern instanceof Expr.Braces mapping) {
      bindItems(mapping.items(), subject, Value.Step.INDEX, scope);
    } else if (pattern instanceof Expr.Call type) {
      PendingValue instance =
          PendingValue.of(type.callee(), scope.point()).then(Value.Step.INSTANCE);
      for (int i = 0; i < type.arguments().size(); i++) {
        String keyword = type.arguments().get(i).keyword();
        String name = keyword != null ? keyword : Naming.fieldAt(i);
        bindPattern(
            type.arguments().get(i).value(),
            values -> new Value.Attribute(instance.resolve(values), name, false),
            scope);
      }
    }
  }

  private void bindItems(List<Expr> items, PendingValue subject, Value.Step step, Scope scope) {
    boolean ordered = step == Value.Step.UNPACK;
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Expr.Starred rest) {
        ordered = false;
        bindPattern(rest.value(), subject.then(Value.Step.SLICE), scope);
      } else {
        bindPattern(items.get(i), subject.item(step, ordered ? i : -1), scope);
      }
    }
  }
}
