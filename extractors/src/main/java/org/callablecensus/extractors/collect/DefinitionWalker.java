package org.callablecensus.extractors.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Header;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;
import org.callablecensus.extractors.tree.TypeParam;
import org.jspecify.annotations.Nullable;

/** Walks what opens a scope: a def, lambda, class or type statement. */
final class DefinitionWalker {
  final ExpressionWalker expressions;
  private final Notes notes;
  private final BiConsumer<List<Stmt>, Scope> statements;

  DefinitionWalker(Notes notes, BiConsumer<List<Stmt>, Scope> statements) {
    this.notes = notes;
    this.statements = statements;
    this.expressions = new ExpressionWalker(notes, this);
  }

  void function(Stmt.FunctionDef def, Scope scope) {
    int index = define(def, scope, scope.owner);
    scope.local(def.name().id()).bind(new PendingBinding.Known(new Binding.OfDefinition(index)));
  }

  void lambda(Expr.Lambda lambda, Scope scope) {
    Header header = new Header(lambda.params(), null, List.of());
    List<Stmt> body = List.of(new Stmt.Evaluate(lambda.body()));
    Stmt.FunctionDef def =
        new Stmt.FunctionDef(
            new Expr.Name(lambda.start(), lambda.start(), Definition.LAMBDA),
            false,
            0,
            List.of(),
            List.of(),
            header,
            body);
    notes.lambdas.put(lambda, define(def, scope, null));
  }

  private int define(Stmt.FunctionDef def, Scope outside, @Nullable ClassNotes owner) {
    Header header = def.header();
    def.decorators().forEach(decorator -> expressions.value(decorator, outside));
    Scope annotations = typeParameters(def.typeParams(), outside);
    for (Param param : header.params()) {
      expressions.value(param.defaultValue(), outside);
      expressions.kept(param.annotation(), annotations);
    }
    expressions.kept(header.returns(), annotations);
    for (Expr stray : header.strayTypes()) {
      expressions.candidate(Context.PARAMETER, stray, annotations, true);
    }

    int index = notes.functions.size();
    Scope inside = new Scope(Scope.Kind.FUNCTION, annotations, def.name().id());
    List<Local> params = new ArrayList<>(header.params().size());
    notes.functions.add(
        new FunctionNotes(
            def,
            owner == null ? null : owner.receivers().of(def, outside.point()),
            outside.point(),
            annotations.point(),
            params));
    for (Param param : header.params()) {
      params.add(bind(param, new Variable.Slot(index, params.size()), inside));
    }
    Binding.Receiver.Kind receiver = notes.functions.get(index).receiver();
    if (owner != null && receiver != null) {
      params.get(0).receiverOf = owner;
      params.get(0).bindings.clear();
      params.get(0).bind(new PendingBinding.Known(new Binding.Receiver(owner.index(), receiver)));
    }
    if (!def.body().isEmpty()) {
      notes.bodies.add(() -> statements.accept(def.body(), inside));
    }
    return index;
  }

  private Local bind(Param param, Variable.Slot slot, Scope inside) {
    Local local;
    if (param.target() instanceof Expr.Name name) {
      local = inside.local(name.id());
    } else {
      expressions.bindUnknown(param.target(), inside);
      local = new Local("_" + slot.formal(), inside, 0);
    }
    local.bind(PendingBinding.UNKNOWN);
    local.param = param;
    local.slot = slot;
    return local;
  }

  void classDef(Stmt.ClassDef def, Scope scope) {
    def.decorators().forEach(decorator -> expressions.value(decorator, scope));
    Scope bases = typeParameters(def.typeParams(), scope);
    def.bases().forEach(base -> expressions.kept(base.value(), bases));
    Scope body = new Scope(Scope.Kind.CLASS, bases, def.name());
    int index = notes.classes.size();
    body.owner =
        new ClassNotes(index, def, bases.point(), body, new Receivers(def), new HashMap<>());
    notes.classes.add(body.owner);
    statements.accept(def.body(), body);
    scope.local(def.name()).bind(new PendingBinding.Known(new Binding.OfClass(index)));
  }

  void typeAlias(Stmt.TypeAlias alias, Scope scope) {
    Scope inner = typeParameters(alias.typeParams(), scope);
    expressions.candidate(Context.ALIAS, alias.value(), inner, true);
    List<Local> typeParams = alias.typeParams().isEmpty() ? List.of() : inner.locals();
    scope
        .local(alias.name().id())
        .bind(new PendingBinding.Assigned(alias.value(), inner.point(), true, true, typeParams));
  }

  /** The scope that type parameters open, or the given one if there are none. */
  private Scope typeParameters(List<TypeParam> params, Scope scope) {
    if (params.isEmpty()) {
      return scope;
    }
    Scope inner = new Scope(Scope.Kind.TYPE_PARAMETERS, scope, "");
    for (TypeParam param : params) {
      inner.local(param.name()).bind(new PendingBinding.TypeParameter(param, inner.point()));
      expressions.candidate(Context.BOUND, param.bound(), inner, true);
      expressions.candidate(Context.BOUND, param.fallback(), inner, true);
    }
    return inner;
  }
}
