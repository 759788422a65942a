package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;

/** Binds the targets of assignments, and notes the variables and aliases that they declare. */
final class Assignments {
  private final Notes notes;
  private final ExpressionWalker expressions;

  private final DefinitionWalker definitions;

  Assignments(Notes notes, DefinitionWalker definitions) {
    this.notes = notes;
    this.definitions = definitions;
    this.expressions = definitions.expressions;
  }

  /** "hooks += more" binds a name, and tells what else it holds. */
  void augment(Stmt.Augment augment, Scope scope) {
    expressions.value(augment.value(), scope);
    if (augment.target() instanceof Expr.Name) {
      expressions.targets.bind(
          augment.target(),
          PendingValue.of(augment.value(), scope.point()).then(Value.Step.SLICE),
          scope);
    } else {
      expressions.targets.change(augment.target(), false, scope);
      if (!Values.isData(augment.value())) {
        notes.extensions.add(new Notes.Store(augment.target(), augment.value(), scope.point()));
      }
    }
  }

  void assign(Stmt.Assign assign, Scope scope) {
    // "Hook = Callable[[], None] if TYPE_CHECKING else Any" is two assignments in two branches.
    if (scope.kind == Scope.Kind.MODULE
        && assign.annotation() == null
        && assign.targets().stream().allMatch(one -> one instanceof Expr.Name)
        && assign.value() instanceof Expr.Choice choice) {
      choice.rest().forEach(test -> expressions.value(test, scope));
      choice
          .values()
          .forEach(value -> assign(new Stmt.Assign(assign.targets(), null, value), scope));
    } else if (!definesNamedTuple(assign, scope)) {
      assignOne(withFieldType(assign, scope), scope);
    }
  }

  private boolean definesNamedTuple(Stmt.Assign assign, Scope scope) {
    if (assign.annotation() != null
        || assign.targets().size() > 1
        || !(assign.targets().get(0) instanceof Expr.Name name
            && assign.value() instanceof Expr.Call call)) {
      return false;
    }
    List<Stmt> fields = NamedTuples.fields(notes.source, call, scope.point());
    if (!fields.isEmpty()) {
      definitions.classDef(
          new Stmt.ClassDef(
              name.start(), name.id(), call.start(), List.of(), List.of(), List.of(), List.of()),
          fields,
          scope);
    }
    return !fields.isEmpty();
  }

  /** Reads "x = attr.ib(type=T)" as "x: T = attr.ib()". */
  private static Stmt.Assign withFieldType(Stmt.Assign assign, Scope scope) {
    if (scope.owner == null
        || assign.annotation() != null
        || !(assign.value() instanceof Expr.Call call)) {
      return assign;
    }
    Argument type = Fields.declaredType(call, scope.point());
    if (type == null) {
      return assign;
    }
    List<Argument> others =
        call.arguments().stream().filter(one -> one.start() != type.start()).toList();
    return new Stmt.Assign(
        assign.targets(),
        type.value(),
        new Expr.Call(call.start(), call.end(), call.callee(), others, call.number()));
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
    return unannotated && renames(value, scope);
  }

  private boolean mayDeclareType(Expr.Name target, Expr value, Scope scope) {
    if (value instanceof Expr.Call call) {
      return TypingCalls.isDeclaration(call, scope.point())
          || TypingCalls.namesItsTarget(notes.source, call, target);
    }
    return value instanceof Expr.Union
        || (value instanceof Expr.Subscript subscript && isFollowed(subscript.value(), scope));
  }

  private static boolean renames(Expr value, Scope scope) {
    return isFollowed(value, scope) && !Naming.isConstant(value.lastName());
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
    List<Expr> targets = AssignmentTargets.unpacked(target);
    List<Expr> values = AssignmentTargets.unpacked(bound.value());
    if (target instanceof Expr.Name name) {
      Local local = scope.local(name.id());
      local.assign(bound, name.start(), scope);
      if (!local.declarations.isEmpty() || values != null || bound.value() instanceof Expr.Braces) {
        notes.stores.add(new Notes.Store(target, bound.value(), bound.point()));
      }
    } else if (targets != null && values != null && pairUp(targets, values)) {
      for (int i = 0; i < targets.size(); i++) {
        Expr value = values.get(i);
        boolean followed = renames(value, scope);
        bind(
            targets.get(i),
            new PendingBinding.Assigned(value, bound.point(), false, followed, List.of()),
            scope);
      }
    } else {
      expressions.targets.bind(target, PendingValue.of(bound.value(), bound.point()), scope);
      if (targets == null) {
        notes.stores.add(new Notes.Store(target, bound.value(), bound.point()));
      }
    }
  }

  private static boolean pairUp(List<Expr> left, List<Expr> right) {
    return left.size() == right.size()
        && left.stream().noneMatch(one -> one instanceof Expr.Starred)
        && right.stream().noneMatch(one -> one instanceof Expr.Starred);
  }

  /** Notes the annotation of a target. A type comment may annotate several at once. */
  void declare(Expr target, Expr annotation, Scope scope) {
    List<Expr> targets = AssignmentTargets.unpacked(target);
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
      ClassNotes owner = AssignmentTargets.receiver(attribute.value(), scope.point());
      Local local =
          owner != null
              ? owner.attribute(target.lastName())
              : new Local(target.lastName(), scope, 0);
      local.memberOf = owner;
      declare(local, attribute.name(), annotation, scope.point());
    } else {
      expressions.candidate(Context.VARIABLE, annotation, scope, true);
    }
  }

  private void declare(Local local, Expr.Name name, Expr annotation, LookupPoint point) {
    if (local.declarations.isEmpty()) {
      notes.declared.add(local);
    }
    local.declarations.add(new Local.Declaration(name.start(), annotation, point));
    expressions.kept(annotation, point.scope());
  }
}
