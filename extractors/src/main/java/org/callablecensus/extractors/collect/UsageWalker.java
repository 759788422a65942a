package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Inspections;
import org.callablecensus.extractors.facts.Usage;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * A second walk over a file, which notes how each mention of a possible callback is used:
 * inspected, passed to a call, or lost from sight. It runs once all names are bound and all calls
 * are numbered.
 */
final class UsageWalker {
  /** What becomes of the value of an expression. */
  private interface Fate extends Consumer<UsageNotes> {}

  private static final Fate INSPECTED = UsageNotes::inspect;
  private static final Fate ESCAPES = UsageNotes::escape;
  private static final Fate RETURNED = UsageNotes::giveBack;

  /** Functions that give back their last argument, or something that is called as it is. */
  private static final Set<String> TRANSPARENT =
      Set.of("cast", "classmethod", "staticmethod", "unwrap");

  private final Notes notes;
  private final CallTable calls;
  private final FollowedNames followed;
  private final Scope scope;

  /** Whether a call of locals() has already let the scope's values escape. */
  private boolean localsEscaped;

  private UsageWalker(Notes notes, CallTable calls, FollowedNames followed, Scope scope) {
    this.notes = notes;
    this.calls = calls;
    this.followed = followed;
    this.scope = scope;
  }

  /** A function comes before those inside it, so they find its locals noted. */
  static void walk(Notes notes, CallTable calls, List<Stmt> body) {
    UsageWalker module = new UsageWalker(notes, calls, new FollowedNames(notes), notes.module);
    body.forEach(module::statement);
    for (FunctionNotes function : notes.functions) {
      function.def.body().forEach(module.in(requireNonNull(function.inside))::statement);
    }
    for (ClassNotes type : notes.classes) {
      type.def().body().forEach(module.in(type.body())::statement);
    }
  }

  private UsageWalker in(Scope inner) {
    return new UsageWalker(notes, calls, followed, inner);
  }

  /** The statements that it passes over mention no value, or only one that is also evaluated. */
  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      walk(evaluate.value(), INSPECTED);
    } else if (statement instanceof Stmt.Assign assign) {
      assign.targets().forEach(this::target);
      walk(
          assign.value(),
          assign.targets().size() == 1 ? assignedTo(assign.targets().get(0)) : ESCAPES);
    } else if (statement instanceof Stmt.Return result) {
      walk(result.value(), RETURNED);
    } else if (statement instanceof Stmt.Loop loop) {
      walk(loop.source(), ESCAPES);
    } else if (statement instanceof Stmt.Augment augment) {
      walkAll(List.of(augment.target(), augment.value()), ESCAPES);
    } else if (statement instanceof Stmt.FunctionDef def) {
      walkAll(def.decorators(), ESCAPES);
      def.header().params().forEach(param -> walk(param.defaultValue(), ESCAPES));
    } else if (statement instanceof Stmt.ClassDef def) {
      walkAll(def.decorators(), ESCAPES);
      def.bases().forEach(base -> walk(base.value(), ESCAPES));
    }
  }

  /** A key that is stored can be taken out again. */
  private void target(Expr target) {
    if (target instanceof Expr.Attribute attribute) {
      walk(attribute.value(), INSPECTED);
    } else if (target instanceof Expr.Subscript item) {
      walk(item.value(), ESCAPES);
      walkAll(item.items(), ESCAPES);
    }
  }

  private Fate assignedTo(Expr target) {
    Local local = FollowedNames.localOf(target, scope.point());
    boolean own = local != null && local.scope == scope && scope.kind == Scope.Kind.FUNCTION;
    return local != null && (own || local.usage != null) ? usage -> usage.assignTo(local) : ESCAPES;
  }

  /**
   * What is done with an attribute of an unknown object is not followed, and may be done to ours.
   */
  private void attribute(Expr.Attribute attribute, Fate fate) {
    // Not every callable has an attribute such as "cache_clear", and a method may call its object.
    boolean common =
        Inspections.isFunctionAttribute(attribute.lastName())
            || attribute.lastName().equals("__class__");
    // The value of "f.__func__" may get called, unless it is only inspected too.
    boolean mayGetCalled = fate != INSPECTED && Inspections.isWayToCall(attribute.lastName());
    walk(attribute.value(), common && !mayGetCalled ? INSPECTED : ESCAPES);
    UsageNotes namesakes = followed.attributes(attribute.lastName());
    Local own = namesakes == null ? null : FollowedNames.localOf(attribute, scope.point());
    if (own != null && own.usage != null) {
      fate.accept(own.usage);
    } else if (own == null && namesakes != null) {
      (fate == INSPECTED ? INSPECTED : ESCAPES).accept(namesakes);
    }
  }

  private void walk(@Nullable Expr expr, Fate fate) {
    if (expr instanceof Expr.Name name) {
      Local local = scope.point().lookup(name.id());
      if (local != null && local.usage != null) {
        // What an inner function returns of an outer one's values goes to whoever calls it later.
        (fate == RETURNED && local.scope != scope ? ESCAPES : fate).accept(local.usage);
      }
    } else if (expr instanceof Expr.Attribute attribute) {
      attribute(attribute, fate);
    } else if (expr instanceof Expr.Call call) {
      call(call, fate);
    } else if (expr instanceof Expr.Other other) {
      for (Expr part : other.parts()) {
        walkAll(part instanceof Expr.Tuple tuple ? tuple.items() : List.of(part), INSPECTED);
      }
    } else if (expr instanceof Expr.Choice choice) {
      walkAll(choice.values(), fate);
      walkAll(choice.rest(), INSPECTED);
    } else if (expr instanceof Expr.Walrus walrus) {
      walk(walrus.value(), fate.andThen(assignedTo(walrus.target()))::accept);
    } else if (expr instanceof Expr.Comprehension comprehension) {
      UsageWalker inside = in(notes.comprehensions.getOrDefault(expr, scope));
      comprehension.clauses().forEach(clause -> inside.walk(clause.iterable(), ESCAPES));
      inside.walkAll(comprehension.conditions(), INSPECTED);
      inside.walk(comprehension.result(), ESCAPES);
    } else if (expr instanceof Expr.Subscript subscript) {
      walk(subscript.value(), ESCAPES); // It may be a list of callbacks, as in a loop.
      walkAll(subscript.items(), INSPECTED);
    } else if (expr != null) {
      walkAll(parts(expr), ESCAPES);
    }
  }

  private void walkAll(List<Expr> exprs, Fate fate) {
    for (Expr expr : exprs) {
      walk(expr, fate);
    }
  }

  private static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Braces braces) {
      return braces.items();
    } else if (expr instanceof Expr.Sum sum) {
      return sum.operands();
    } else if (expr instanceof Expr.Union union) {
      return union.operands();
    } else if (expr instanceof Expr.Slice slice) {
      return slice.bounds();
    } else if (expr instanceof Expr.Starred starred) {
      return List.of(starred.value());
    } else if (expr instanceof Expr.Await await) {
      return List.of(await.value());
    } else if (expr instanceof Expr.Yield yield && yield.value() != null) {
      return List.of(yield.value());
    } else if (expr instanceof Expr.Lambda lambda) {
      return lambda.params().stream().map(Param::defaultValue).filter(Objects::nonNull).toList();
    }
    return requireNonNullElse(AssignmentTargets.unpacked(expr), List.of());
  }

  private void call(Expr.Call call, Fate fate) {
    WrapsCall wraps = WrapsCall.of(call, scope.point());
    if (wraps != null && wraps.wrapsInObject(scope.point())) {
      walk(wraps.wrapped(), ESCAPES); // The object can hand it on as self.__wrapped__.
    }
    if (!localsEscaped && call.callee() instanceof Expr.Name && call.name().equals("locals")) {
      localsEscaped = true;
      scope.locals().stream().map(local -> local.usage).filter(Objects::nonNull).forEach(ESCAPES);
    }
    walk(
        call.name().equals("__call__") && call.callee() instanceof Expr.Attribute method
            ? method.value()
            : call.callee(),
        usage -> handOver(usage, call, Usage.Handover.CALLEE));
    for (int i = 0; i < call.arguments().size(); i++) {
      int argument = i;
      walk(call.arguments().get(i).value(), usage -> argument(usage, call, argument, fate));
    }
  }

  private void argument(UsageNotes usage, Expr.Call call, int argument, Fate ofResult) {
    String name = scope.point().originalName(call.callee());
    boolean builtin = call.callee() instanceof Expr.Name && scope.point().lookup(name) == null;
    if (call.arguments().get(argument).stars() > 0 || (name.equals("setattr") && argument == 2)) {
      usage.escape();
    } else if (TRANSPARENT.contains(name) || (name.equals("getattr") && argument == 2)) {
      ofResult.accept(usage);
    } else if (name.equals("getattr") && call.arguments().size() == 2) {
      usage.escape(); // Without a default, it may demand an attribute that few callables have.
    } else if ((builtin && Inspections.byBuiltin(name)) || name.equals("format")) {
      usage.inspect();
    } else {
      handOver(usage, call, argument);
    }
  }

  private void handOver(UsageNotes usage, Expr.Call call, int argument) {
    if (calls.numbered(call) instanceof Value.Result result) {
      usage.handOver(new Usage.Handover(result.call(), argument));
    } else {
      usage.escape();
    }
  }
}
