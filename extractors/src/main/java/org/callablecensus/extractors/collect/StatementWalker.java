package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;

/** Walks the statements of a scope. */
final class StatementWalker {
  private final Notes notes;
  private final DefinitionWalker definitions;
  private final ExpressionWalker expressions;
  private final AssignmentTargets targets;
  private final Assignments assignments;

  private StatementWalker(Notes notes) {
    this.notes = notes;
    this.definitions = new DefinitionWalker(notes, this::walk);
    this.expressions = definitions.expressions;
    this.targets = expressions.targets;
    this.assignments = new Assignments(notes, definitions);
  }

  static Notes walkFile(Syntax.Parsed file) {
    Notes notes = new Notes(file.source(), file.flow());
    StatementWalker walker = new StatementWalker(notes);
    walker.walk(file.body(), notes.module);
    while (!notes.bodies.isEmpty()) {
      Notes.Body body = notes.bodies.remove();
      walker.walk(body.statements(), body.scope());
    }
    return notes;
  }

  private void walk(List<Stmt> body, Scope scope) {
    for (Stmt statement : body) {
      walk(statement, scope);
    }
  }

  private void walk(Stmt statement, Scope scope) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      expressions.value(evaluate.value(), scope);
    } else if (statement instanceof Stmt.Assign assign) {
      assignments.assign(assign, scope);
    } else if (statement instanceof Stmt.FunctionDef function) {
      definitions.function(function, scope);
    } else if (statement instanceof Stmt.Return result) {
      returned(result.value(), scope);
    } else if (statement instanceof Stmt.Annotate annotate) {
      assignments.declare(annotate.source(), annotate.annotation(), scope);
    } else if (statement instanceof Stmt.Loop loop) {
      targets.bindLoop(loop, scope);
    } else if (statement instanceof Stmt.Enter enter) {
      targets.bind(
          enter.target(),
          PendingValue.of(enter.source(), scope.point()).then(Value.Step.ENTER),
          scope);
    } else if (statement instanceof Stmt.Catch caught) {
      targets.bind(
          caught.target(),
          PendingValue.of(caught.source(), scope.point()).then(Value.Step.INSTANCE),
          scope);
    } else if (statement instanceof Stmt.Case match) {
      targets.bindCase(match, scope);
    } else if (statement instanceof Stmt.Delete delete) {
      targets.delete(delete.target(), scope);
    } else if (statement instanceof Stmt.Augment augment) {
      assignments.augment(augment, scope);
    } else if (statement instanceof Stmt.ImportFrom from) {
      importFrom(from, scope);
    } else if (statement instanceof Stmt.Import module) {
      importModule(module, scope);
    } else if (statement instanceof Stmt.ClassDef owner) {
      definitions.classDef(owner, scope);
    } else if (statement instanceof Stmt.TypeAlias alias) {
      definitions.typeAlias(alias, scope);
    } else if (statement instanceof Stmt.Declare declare) {
      scope.declare(declare.name(), declare.global());
    } else {
      throw new IllegalStateException("unknown statement: " + statement.getClass());
    }
  }

  private void returned(Expr value, Scope scope) {
    expressions.value(value, scope);
    FunctionNotes function = scope.function;
    if (function != null) {
      function.returned.add(PendingValue.of(value, scope.point()));
    }
  }

  private void importFrom(Stmt.ImportFrom from, Scope scope) {
    Binding.From binding = new Binding.From(from.level(), from.module(), from.name());
    if (from.name().equals("*")) {
      notes.starImports.add(binding);
    } else {
      scope.local(from.alias()).bind(new PendingBinding.Known(binding));
    }
  }

  private static void importModule(Stmt.Import statement, Scope scope) {
    String alias = statement.alias();
    int dot = statement.module().indexOf('.');
    String module =
        alias != null || dot < 0 ? statement.module() : statement.module().substring(0, dot);
    scope
        .local(alias != null ? alias : module)
        .bind(new PendingBinding.Known(new Binding.Import(module)));
  }
}
