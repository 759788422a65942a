package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** Binds the targets of assignments, and notes the variables and aliases that they declare. */
final class Assignments {
  private final Notes notes;
  private final ExpressionWalker expressions;

  Assignments(Notes notes, ExpressionWalker expressions) {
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

  void assign(Stmt.Assign assign, Scope scope) {
    // "Hook = Callable[[], None] if TYPE_CHECKING else Any" is two assignments in two branches.
    if (scope.kind == Scope.Kind.MODULE
        && assign.annotation() == null
        && assign.targets().stream().allMatch(Expr.Name.class::isInstance)
        && assign.value() instanceof Expr.Choice choice) {
      choice.rest().forEach(test -> expressions.value(test, scope));
      choice
          .values()
          .forEach(value -> assign(new Stmt.Assign(assign.targets(), null, value), scope));
    } else {
      assignOne(assign, scope);
    }
  }

  private void assignOne(Stmt.Assign assign, Scope scope) {
    Expr annotation = assign.annotation();
    Expr value = assign.value();
    Expr first = assign.targets().get(0);
    LookupPoint point = scope.point();
    boolean alias = annotation != null && value != null && isTypeAlias(annotation, point);
    boolean followed = alias;
    if (alias) {
      expressions.candidate(Context.VARIABLE, annotation, scope, true);
      expressions.candidate(Context.ALIAS, value, scope, true);
    } else if (value != null) {
      followed = walkValue(first, value, annotation == null, scope);
    }
    if (annotation != null && !alias) {
      declare(first, annotation, scope);
    }
    for (Expr target : assign.targets()) {
      if (value != null) {
        bind(target, new PendingBinding.Assigned(value, point, alias, followed, List.of()), scope);
      } else if (!(target instanceof Expr.Name)) {
        expressions.value(target, scope);
      }
    }
  }

  /** Walks an assigned value, and tells whether the target's meaning can be followed through it. */
  private boolean walkValue(Expr target, Expr value, boolean unannotated, Scope scope) {
    if (unannotated && target instanceof Expr.Name name && mayDeclareType(name, value, scope)) {
      expressions.candidate(Context.ALIAS, value, scope, false);
      return true;
    }
    expressions.value(value, scope);
    return unannotated && namesFunction(value, scope);
  }

  private boolean mayDeclareType(Expr.Name target, Expr value, Scope scope) {
    if (value instanceof Expr.Call call) {
      return TypingCalls.isDeclaration(call, scope.point())
          || TypingCalls.namesItsTarget(notes.source, call, target);
    }
    return value instanceof Expr.Union
        || (value instanceof Expr.Subscript subscript && isFollowed(subscript.value(), scope));
  }

  private static boolean namesFunction(Expr value, Scope scope) {
    return value instanceof Expr.Lambda
        || (value instanceof Expr.Call call && TypingCalls.isPartial(call, scope.point()))
        || (isFollowed(value, scope) && !Naming.isConstant(value.lastName()));
  }

  private static boolean isFollowed(Expr dotted, Scope scope) {
    Expr.Name root = dotted.root();
    return root != null && !ExpressionWalker.isFunctionVariable(root, scope);
  }

  private boolean isTypeAlias(Expr annotation, LookupPoint point) {
    if (annotation instanceof Expr.Str string) {
      return string.end() - string.start() < 64
          && notes.source.text(string.start(), string.end() - 1).endsWith("TypeAlias");
    }
    Expr type = annotation instanceof Expr.Comment comment ? comment.type() : annotation;
    return point.originalName(type).endsWith("TypeAlias");
  }

  private void bind(Expr target, PendingBinding.Assigned bound, Scope scope) {
    List<Expr> targets = unpacked(target);
    List<Expr> values = unpacked(bound.value());
    Local attribute = receiverAttribute(target, scope);
    if (target instanceof Expr.Name name) {
      scope.local(name.id()).bind(bound);
    } else if (attribute != null) {
      attribute.stored = Local.with(attribute.stored, bound);
    } else if (targets != null && values != null && pairUp(targets, values)) {
      for (int i = 0; i < targets.size(); i++) {
        Expr value = values.get(i);
        boolean followed = namesFunction(value, scope);
        bind(
            targets.get(i),
            new PendingBinding.Assigned(value, bound.point(), false, followed, List.of()),
            scope);
      }
    } else {
      expressions.bindUnknown(target, scope);
    }
  }

  private static boolean pairUp(List<Expr> left, List<Expr> right) {
    return left.size() == right.size()
        && left.stream().noneMatch(Expr.Starred.class::isInstance)
        && right.stream().noneMatch(Expr.Starred.class::isInstance);
  }

  /** Notes the annotation of a target. A type comment may annotate several at once. */
  void declare(Expr target, Expr annotation, Scope scope) {
    List<Expr> targets = unpacked(target);
    if (targets != null
        && annotation instanceof Expr.Comment comment
        && comment.type() instanceof Expr.Tuple types
        && pairUp(targets, types.items())) {
      for (int i = 0; i < targets.size(); i++) {
        Expr type = types.items().get(i);
        declare(targets.get(i), new Expr.Comment(0, 0, comment.source(), type), scope);
      }
    } else if (target instanceof Expr.Name name) {
      LookupPoint before = scope.point();
      declare(scope.local(name.id()), name, annotation, before);
    } else if (target instanceof Expr.Attribute attribute) {
      Local local = receiverAttribute(target, scope);
      local = local != null ? local : new Local(target.lastName(), scope, 0);
      declare(local, attribute.name(), annotation, scope.point());
    } else {
      expressions.candidate(Context.VARIABLE, annotation, scope, true);
    }
  }

  private void declare(Local local, Expr.Name name, Expr annotation, LookupPoint point) {
    if (local.declarations.isEmpty()) {
      notes.variables.add(local);
    }
    local.declarations =
        Local.with(local.declarations, new Local.Declaration(name.start(), annotation, point));
    expressions.kept(annotation, point.scope());
  }

  /** The attribute that "self.x" names; null for any other expression. */
  private static @Nullable Local receiverAttribute(Expr target, Scope scope) {
    if (target instanceof Expr.Attribute attribute && attribute.value() instanceof Expr.Name name) {
      Local self = scope.point().lookup(name.id());
      return self == null || self.receiverOf == null
          ? null
          : self.receiverOf.attribute(target.lastName());
    }
    return null;
  }
}
