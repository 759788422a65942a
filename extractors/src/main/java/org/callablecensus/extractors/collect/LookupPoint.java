package org.callablecensus.extractors.collect;

import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The point from which a name is looked up: a scope and, in a class body, how many of its names are
 * bound by then.
 */
record LookupPoint(Scope scope, int namesBefore) {
  /** Null for a builtin, a name from a star import, or one that is missing. */
  @Nullable Local lookup(String id) {
    Local local = scope.own(id);
    if (local == null || (local.scope.kind == Scope.Kind.CLASS && !seesMember(local))) {
      local = scope.enclosing(id);
    }
    return local == null || local.isUnbound() ? null : local;
  }

  /** In "type: type[int]" or "def list(self) -> list[int]", the annotation means the builtin. */
  private boolean seesMember(Local member) {
    return member.mayBeType() || (member.order < namesBefore && !member.bindings.isEmpty());
  }

  /** What a dotted name is called where it comes from: its last part, or the name imported. */
  String originalName(Expr expr) {
    Local local = expr instanceof Expr.Name name ? lookup(name.id()) : null;
    if (local != null
        && !local.bindings.isEmpty()
        && local.bindings.get(0) instanceof PendingBinding.Known first) {
      return first.binding() instanceof Binding.From from ? from.name() : local.name;
    }
    return expr.lastName();
  }
}
