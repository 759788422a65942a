package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the parameters, variables and attributes that may be loose callbacks. Only these get
 * {@link UsageNotes}.
 */
final class FollowedNames {
  private static final Set<String> DATA =
      Naming.words("bool bytes dict float int list set str tuple");

  /**
   * For each attribute name, what the file does with it on objects other than a method's own
   * receiver.
   */
  private final Map<String, UsageNotes> attributes = new HashMap<>();

  FollowedNames(Notes notes) {
    for (FunctionNotes function : notes.functions) {
      for (Local local : function.params) {
        Param param = requireNonNull(local.param);
        if (local.receiverOf == null
            && !param.kind().isStarred()
            && !isData(param.annotation(), function.annotations)) {
          follow(local);
        }
      }
    }
    for (Local local : notes.declared) {
      if (!local.declarations.stream().allMatch(one -> isData(one.annotation(), one.point()))) {
        follow(local);
      }
    }
    for (Notes.Store store : notes.stores) {
      Local given =
          store.value() instanceof Expr.Name ? localOf(store.value(), store.point()) : null;
      if (given != null
          && given.usage != null
          && given.param != null
          && given.param.annotation() != null) {
        follow(localOf(store.target(), store.point()));
      }
    }
  }

  /** The name, or the attribute of a method's receiver, that an expression is; else null. */
  static @Nullable Local localOf(Expr expr, LookupPoint point) {
    if (expr instanceof Expr.Attribute attribute) {
      ClassNotes owner = AssignmentTargets.receiver(attribute.value(), point);
      return owner == null ? null : owner.findAttribute(attribute.lastName());
    }
    return expr instanceof Expr.Name name ? point.lookup(name.id()) : null;
  }

  /** Null if no attribute of this name is followed. */
  @Nullable UsageNotes attributes(String name) {
    return attributes.get(name);
  }

  private void follow(@Nullable Local local) {
    if (local != null && local.usage == null) {
      local.usage = new UsageNotes(local.scope.kind != Scope.Kind.FUNCTION);
      if (local.memberOf != null) {
        local.usage.include(attributes.computeIfAbsent(local.name, name -> new UsageNotes(true)));
      }
    }
  }

  /** Whether a type is one of the commonest builtins, such as int or list[str]. */
  private static boolean isData(@Nullable Expr annotation, LookupPoint point) {
    Expr head = annotation instanceof Expr.Subscript generic ? generic.value() : annotation;
    return head instanceof Expr.Name name
        && DATA.contains(name.id())
        && point.lookup(name.id()) == null;
  }
}
