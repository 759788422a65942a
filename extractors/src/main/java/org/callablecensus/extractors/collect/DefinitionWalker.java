package org.callablecensus.extractors.collect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Argument;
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
    String name = def.name().id();
    boolean overload = false;
    for (Expr decorator : def.decorators()) {
      overload |= scope.point().originalName(decorator).equals("overload");
    }

    int ordinal = Local.ordinalOf(scope.own(name), def.branch());
    Definition.Identity identity =
        name.equals("_") ? null : new Definition.Identity(scope.identity(), name, ordinal);
    int index = define(def, identity, scope, scope.owner);
    decorate(def.decorators(), scope.point(), new Value.OfDefinition(index, 0));
    scope.local(name).define(new Binding.OfDefinition(index), def.branch(), overload);
  }

  void lambda(Expr.Lambda lambda, Scope scope) {
    Expr.Name name = new Expr.Name(lambda.start(), lambda.start(), Definition.LAMBDA);
    Header header = new Header(lambda.params(), null, List.of());
    List<Stmt> body = List.of(new Stmt.Return(lambda.body()));
    Stmt.FunctionDef def = new Stmt.FunctionDef(name, false, 0, List.of(), List.of(), header, body);
    notes.lambdas.put(lambda, define(def, null, scope, null));
  }

  private void decorate(List<Expr> decorators, LookupPoint point, Value subject) {
    if (!decorators.isEmpty()) {
      notes.decorations.add(new Notes.Decoration(decorators, point, subject));
    }
  }

  private int define(
      Stmt.FunctionDef def,
      Definition.@Nullable Identity identity,
      Scope outside,
      @Nullable ClassNotes owner) {
    Header header = def.header();
    expressions.walkAll(def.decorators(), outside, false);
    int firstInHeader = notes.candidates.size();
    Scope annotations = typeParameters(def.typeParams(), outside);
    for (Param param : header.params()) {
      expressions.value(param.defaultValue(), outside);
      expressions.kept(param.annotation(), annotations);
    }
    expressions.kept(header.returns(), annotations);
    for (Expr stray : header.strayTypes()) {
      expressions.candidate(Context.PARAMETER, stray, annotations, true);
    }
    FunctionNotes function =
        new FunctionNotes(
            notes.functions.size(),
            def,
            identity,
            owner == null ? null : owner.receivers().of(def, outside.point()),
            outside.point(),
            annotations.point());
    notes.functions.add(function);
    notes
        .candidates
        .subList(firstInHeader, notes.candidates.size())
        .replaceAll(candidate -> candidate.inHeaderOf(function.index));
    String version = identity == null ? "@" + def.name().start() : version(identity.ordinal());
    Scope inside = new Scope(Scope.Kind.FUNCTION, annotations, def.name().id(), version);
    inside.function = function;
    function.inside = inside;
    for (Param param : header.params()) {
      function.params.add(
          bind(param, new Value.OfParameter(function.index, function.params.size()), inside));
    }
    if (function.receiver != null) {
      function.params.get(0).receiverOf = owner;
    }
    if (!def.body().isEmpty()) {
      notes.bodies.add(new Notes.Body(def.body(), inside));
    }
    return function.index;
  }

  private static String version(int ordinal) {
    return ordinal == 0 ? "" : "#" + ordinal;
  }

  private Local bind(Param param, Value.OfParameter slot, Scope inside) {
    Local local;
    if (param.target() instanceof Expr.Name name) {
      local = inside.local(name.id());
    } else {
      expressions.targets.bind(param.target(), values -> slot, inside);
      local = new Local("_" + slot.formal(), inside, 0);
    }
    local.bind(PendingBinding.UNKNOWN);
    local.param = param;
    local.slot = slot;
    return local;
  }

  /** A named tuple among its bases is read as fields of its own. */
  void classDef(Stmt.ClassDef def, Scope scope) {
    for (Argument base : def.bases()) {
      List<Stmt> fields = NamedTuples.fields(notes.source, base.value(), scope.point());
      if (!fields.isEmpty()) {
        List<Argument> others =
            def.bases().stream().filter(other -> other.start() != base.start()).toList();
        classDef(
            new Stmt.ClassDef(
                def.start(),
                def.name(),
                def.branch(),
                def.decorators(),
                def.typeParams(),
                others,
                def.body()),
            fields,
            scope);
        return;
      }
    }
    classDef(def, List.of(), scope);
  }

  void classDef(Stmt.ClassDef def, List<Stmt> tupleFields, Scope scope) {
    expressions.walkAll(def.decorators(), scope, false);

    Scope bases = typeParameters(def.typeParams(), scope);
    def.bases().forEach(base -> expressions.kept(base.value(), bases));

    String version =
        def.name().equals("_")
            ? "@" + def.start()
            : version(Local.ordinalOf(scope.own(def.name()), def.branch()));
    Scope body = new Scope(Scope.Kind.CLASS, bases, def.name(), version);
    int index = notes.classes.size();
    body.owner =
        new ClassNotes(
            index,
            def,
            bases.point(),
            body,
            new Receivers(def),
            tupleFields,
            new LinkedHashMap<>());
    notes.classes.add(body.owner);
    statements.accept(tupleFields, body);
    statements.accept(def.body(), body);
    decorate(def.decorators(), scope.point(), new Value.OfClass(index));
    scope.local(def.name()).define(new Binding.OfClass(index), def.branch(), false);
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
    Scope inner = new Scope(Scope.Kind.TYPE_PARAMETERS, scope, "", "");
    for (TypeParam param : params) {
      inner.local(param.name()).bind(new PendingBinding.TypeParameter(param, inner.point()));
      expressions.candidate(Context.BOUND, param.bound(), inner, true);
      expressions.candidate(Context.BOUND, param.fallback(), inner, true);
    }
    return inner;
  }
}
