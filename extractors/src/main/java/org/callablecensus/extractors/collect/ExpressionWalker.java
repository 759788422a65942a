package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Inspections;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Notes the calls, lambdas, bindings and possible types inside expressions. */
final class ExpressionWalker {
  final AssignmentTargets targets;
  private final Notes notes;
  private final DefinitionWalker definitions;

  ExpressionWalker(Notes notes, DefinitionWalker definitions) {
    this.notes = notes;
    this.definitions = definitions;
    this.targets = new AssignmentTargets(notes, this);
  }

  /** Walks an expression that stands as a value. */
  void value(@Nullable Expr expr, Scope scope) {
    if (expr != null) {
      walk(expr, scope, false);
    }
  }

  /** Walks an expression that will be kept whole as a term, so its parts need no notes as types. */
  void kept(@Nullable Expr expr, Scope scope) {
    if (expr != null) {
      walk(expr, scope, true);
    }
  }

  /** Notes and walks a type, or what may be one. */
  void candidate(Context context, @Nullable Expr expr, Scope scope, boolean certain) {
    if (expr != null) {
      notes.candidates.add(new Notes.Candidate(context, expr, scope.point(), certain));
      walk(expr, scope, true);
    }
  }

  private void walk(Expr expr, Scope scope, boolean kept) {
    if (expr instanceof Expr.Name || expr instanceof Expr.Str || expr instanceof Expr.Numeral) {
      return;
    }
    if (expr instanceof Expr.Attribute attribute) {
      if (Inspections.isFunctionAttribute(attribute.lastName())) {
        notes.reads.add(new Notes.Read(attribute, scope.point()));
      }
      walk(attribute.value(), scope, false);
    } else if (expr instanceof Expr.Call call) {
      call(call, scope, kept);
    } else if (expr instanceof Expr.Other other) {
      walkAll(other.parts(), scope, false);
    } else if (expr instanceof Expr.Sum sum) {
      walkAll(sum.operands(), scope, false);
    } else if (expr instanceof Expr.Slice slice) {
      walkAll(slice.bounds(), scope, false);
    } else if (expr instanceof Expr.Await await) {
      value(await.value(), scope);
    } else if (expr instanceof Expr.Yield yield) {
      yielded(yield, scope);
    } else if (expr instanceof Expr.Subscript subscript) {
      subscript(subscript, scope, kept);
    } else if (expr instanceof Expr.Tuple tuple) {
      walkAll(tuple.items(), scope, kept);
    } else if (expr instanceof Expr.ListOf list) {
      walkAll(list.items(), scope, kept);
    } else if (expr instanceof Expr.Braces braces) {
      walkAll(braces.items(), scope, kept);
    } else if (expr instanceof Expr.Union union) {
      walkAll(union.operands(), scope, kept);
    } else if (expr instanceof Expr.Starred starred) {
      walk(starred.value(), scope, kept);
    } else if (expr instanceof Expr.Choice choice) {
      walkAll(choice.values(), scope, kept);
      walkAll(choice.rest(), scope, false);
    } else if (expr instanceof Expr.Comprehension comprehension) {
      comprehension(comprehension, scope);
    } else if (expr instanceof Expr.Lambda lambda) {
      definitions.lambda(lambda, scope);
    } else if (expr instanceof Expr.Walrus walrus) {
      walk(walrus.value(), scope, false);
      PendingBinding bound =
          new PendingBinding.Assigned(walrus.value(), scope.point(), false, false, List.of());
      scope
          .outsideComprehensions()
          .local(walrus.target().id())
          .assign(bound, walrus.start(), scope);
    } else if (!(expr instanceof Expr.Dots || expr instanceof Expr.Comment)) {
      throw new IllegalStateException("unknown expression: " + expr.getClass());
    }
  }

  void walkAll(List<Expr> exprs, Scope scope, boolean kept) {
    for (Expr expr : exprs) {
      walk(expr, scope, kept);
    }
  }

  private void subscript(Expr.Subscript subscript, Scope scope, boolean kept) {
    Expr.Name root = subscript.value().root();
    if (!kept && root != null && !isFunctionVariable(root, scope)) {
      candidate(Context.EXPRESSION, subscript, scope, false);
    } else {
      walk(subscript.value(), scope, false);
      walkAll(subscript.items(), scope, kept && root != null);
    }
  }

  /** Whether a name is by now a parameter or plain variable of a function, and so no generic. */
  static boolean isFunctionVariable(Expr.Name name, Scope scope) {
    Local local = scope.point().lookup(name.id());
    return local != null
        && local.scope.kind != Scope.Kind.MODULE
        && (local.param != null || local.isVariable());
  }

  private void call(Expr.Call call, Scope scope, boolean kept) {
    LookupPoint point = scope.point();
    if (!kept && TypingCalls.isDeclaration(call, point)) {
      candidate(Context.EXPRESSION, call, scope, false);
      return;
    }
    notes.calls.add(new Notes.Call(call, point));
    walk(call.callee(), scope, false);
    setAttribute(call, scope);
    storeWrapped(call, scope);
    Argument type = kept ? null : TypingCalls.castType(call, point);
    if (type != null) {
      Expr cast =
          new Expr.Call(call.start(), call.end(), call.callee(), List.of(type), call.number());
      notes.candidates.add(new Notes.Candidate(Context.EXPRESSION, cast, point, false));
    }
    boolean keepsArguments = kept && call.isOfName();
    for (Argument argument : call.arguments()) {
      boolean isType = type != null && type.start() == argument.start();
      walk(argument.value(), scope, keepsArguments || isType);
    }
  }

  private void comprehension(Expr.Comprehension comprehension, Scope scope) {
    Scope inner = new Scope(Scope.Kind.COMPREHENSION, scope, "", "");
    notes.comprehensions.put(comprehension, inner);
    Scope evaluated = scope;
    for (Expr.Clause clause : comprehension.clauses()) {
      walk(clause.iterable(), evaluated, false);
      targets.bind(
          clause.target(),
          PendingValue.of(clause.iterable(), evaluated.point()).then(Value.Step.ITERATE),
          inner);
      evaluated = inner;
    }
    walkAll(comprehension.conditions(), inner, false);
    walk(comprehension.result(), inner, false);
  }

  private void yielded(Expr.Yield yield, Scope scope) {
    value(yield.value(), scope);
    FunctionNotes function = scope.frame().function;
    if (function != null) {
      function.generator = true;
      if (yield.value() != null) {
        PendingValue value = PendingValue.of(yield.value(), scope.point());
        function.yielded.add(yield.from() ? value.then(Value.Step.ITERATE) : value);
      }
    }
  }

  /** A frozen class stores its attributes with object.__setattr__(self, "name", value). */
  private void setAttribute(Expr.Call call, Scope scope) {
    List<Argument> arguments = call.arguments();
    if (arguments.size() == 3
        && arguments.get(1).value() instanceof Expr.Str name
        && (call.name().equals("setattr") || call.name().equals("__setattr__"))
        && AssignmentTargets.receiver(arguments.get(0).value(), scope.point()) != null) {
      Expr.Name attribute =
          new Expr.Name(
              name.start() + 1,
              name.end() - 1,
              notes.source.text(name.start() + 1, name.end() - 1));
      targets.store(
          arguments.get(0).value(),
          attribute,
          PendingValue.of(arguments.get(2).value(), scope.point()),
          scope);
    }
  }

  private void storeWrapped(Expr.Call call, Scope scope) {
    WrapsCall wraps = WrapsCall.of(call, scope.point());
    if (wraps != null && wraps.wrapped() != null && wraps.wrapsInObject(scope.point())) {
      Expr.Name attribute = new Expr.Name(call.start(), call.start(), "__wrapped__");
      targets.store(
          wraps.wrapper(), attribute, PendingValue.of(wraps.wrapped(), scope.point()), scope);
    }
  }
}
