package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.TypeCandidate;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;

/** Reduces a parsed file to its facts. */
public final class Collector {
  private final Notes notes;
  private final Terms terms;

  private Collector(Notes notes) {
    this.notes = notes;
    this.terms = new Terms(notes);
  }

  public static Facts collect(Syntax.Parsed file) {
    return new Collector(StatementWalker.walkFile(file)).facts(file);
  }

  private Facts facts(Syntax.Parsed file) {
    List<Local> globals = notes.module.locals();
    globals.forEach(terms::number);

    CallbackCalls callbackCalls = new CallbackCalls(notes);
    OutgoingCalls outgoingCalls = new OutgoingCalls(notes, terms);
    for (Notes.Call call : notes.calls) {
      callbackCalls.offer(call.call(), call.point());
      outgoingCalls.offer(call.call(), call.point());
    }

    Map<Local, Integer> variableIndexes = new HashMap<>();
    notes.variables.forEach(local -> variableIndexes.put(local, variableIndexes.size()));
    List<Definition> definitions = map(notes.functions, this::definition);
    List<ClassFacts> classes = map(notes.classes, owner -> classFacts(owner, variableIndexes));
    List<Variable> variables = map(notes.variables, this::variable);
    List<TypeCandidate> candidates = map(notes.candidates, this::written);
    return new Facts(
        terms.symbols(),
        globals.size(),
        notes.starImports,
        Exports.of(file),
        file.python2() && notes.module.own("absolute_import") == null,
        definitions,
        classes,
        variables,
        candidates,
        outgoingCalls.grouped());
  }

  private Definition definition(FunctionNotes function) {
    Stmt.FunctionDef def = function.def();
    List<Definition.Formal> formals = new ArrayList<>(function.params().size());
    for (Param param : def.header().params()) {
      Local local = function.params().get(formals.size());
      formals.add(
          new Definition.Formal(
              local.name,
              param.kind(),
              param.defaultValue() != null,
              notes.source.place(param.target().start()),
              terms.optional(param.annotation(), function.annotations()),
              local.sites));
    }
    return new Definition(
        function.outside().scope().qualifier(),
        def.name().id(),
        function.receiver(),
        def.async(),
        decorators(def.decorators(), function.outside()),
        formals,
        terms.optional(def.header().returns(), function.annotations()));
  }

  private ClassFacts classFacts(ClassNotes owner, Map<Local, Integer> variableIndexes) {
    List<Term> bases = new ArrayList<>(1);
    List<Term.Arg> keywords = new ArrayList<>(0);
    for (Term.Arg arg :
        Terms.args(owner.def().bases(), notes.source, value -> terms.of(value, owner.bases()))) {
      if (arg.keyword() != null) {
        keywords.add(arg);
      } else {
        bases.add(arg.stars() == 0 ? arg.value() : new Term.Starred(arg.value()));
      }
    }
    List<Local> members = owner.body().locals();
    List<Integer> fields = new ArrayList<>(0);
    for (Local member : members) {
      if (!member.declarations.isEmpty()) {
        fields.add(variableIndexes.get(member));
      }
    }
    return new ClassFacts(
        owner.def().name(),
        notes.source.place(owner.def().start()),
        decorators(owner.def().decorators(), owner.bases()),
        bases,
        keywords,
        map(members, terms::number),
        fields);
  }

  private List<Term> decorators(List<Expr> decorators, LookupPoint point) {
    return map(
        decorators,
        one -> terms.passed(one instanceof Expr.Call call ? call.callee() : one, point));
  }

  private Variable variable(Local local) {
    List<Local> feeders = local.param != null ? List.of(local) : CallbackCalls.feeders(local);
    return new Variable(
        local.name,
        local.declarations.get(0).point().scope().qualifiedName(),
        map(local.declarations, this::annotation),
        local.scope.kind == Scope.Kind.CLASS && !local.bindings.isEmpty(),
        map(feeders, feeder -> requireNonNull(feeder.slot)),
        local.param != null ? List.of() : local.sites);
  }

  private Variable.Annotation annotation(Local.Declaration declaration) {
    return new Variable.Annotation(
        notes.source.place(declaration.offset()),
        terms.of(declaration.annotation(), declaration.point()));
  }

  private TypeCandidate written(Notes.Candidate candidate) {
    return new TypeCandidate(
        candidate.context(), terms.of(candidate.expr(), candidate.point()), candidate.certain());
  }

  private static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    List<B> mapped = new ArrayList<>(items.size());
    for (A item : items) {
      mapped.add(function.apply(item));
    }
    return mapped;
  }
}
