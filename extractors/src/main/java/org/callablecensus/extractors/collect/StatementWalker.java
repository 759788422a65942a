package org.callablecensus.extractors.collect;

import java.util.List;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Stmt;

/** Walks the statements of a scope. */
final class StatementWalker {
  private final Notes notes;
  private final DefinitionWalker definitions;
  private final ExpressionWalker expressions;
  private final Assignments assignments;

  private StatementWalker(Notes notes) {
    this.notes = notes;
    this.definitions = new DefinitionWalker(notes, this::walk);
    this.expressions = definitions.expressions;
    this.assignments = new Assignments(notes, expressions);
  }

  static Notes walkFile(Syntax.Parsed file) {
    Notes notes = new Notes(file.source());
    new StatementWalker(notes).walk(file.body(), notes.module);
    while (!notes.bodies.isEmpty()) {
      notes.bodies.remove().run();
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
      expressions.value(result.value(), scope);
    } else if (statement instanceof Stmt.Annotate annotate) {
      assignments.declare(annotate.source(), annotate.annotation(), scope);
    } else if (statement instanceof Stmt.Loop loop) {
      expressions.bindUnknown(loop.target(), scope);
    } else if (statement instanceof Stmt.Enter enter) {
      expressions.bindUnknown(enter.target(), scope);
    } else if (statement instanceof Stmt.Catch caught) {
      expressions.bindUnknown(caught.target(), scope);
    } else if (statement instanceof Stmt.Delete delete) {
      expressions.bindUnknown(delete.target(), scope);
    } else if (statement instanceof Stmt.Augment augment) {
      expressions.value(augment.value(), scope);
      expressions.bindUnknown(augment.target(), scope);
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
