package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.ForeignStore;
import org.callablecensus.extractors.facts.NameSummary;
import org.callablecensus.extractors.facts.Store;
import org.callablecensus.extractors.facts.Symbol;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.TypeCandidate;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Stmt;

/** Reduces a parsed file to its facts. */
public final class Collector {
  private final Notes notes;
  private final Terms terms;
  private final Values values;
  private final ParametrizedNames parametrized;

  private Collector(Notes notes, int calls) {
    this.notes = notes;
    this.terms = new Terms(notes);
    this.values = new Values(notes, terms, calls);
    this.parametrized = new ParametrizedNames(notes);
  }

  public static Facts collect(Syntax.Parsed file) {
    return new Collector(StatementWalker.walkFile(file), file.calls()).facts(file);
  }

  private Facts facts(Syntax.Parsed file) {
    List<Local> globals = notes.module.locals();
    globals.forEach(terms::number);
    Stores stores = new Stores(notes, values);
    stores.addClues();
    Excerpts excerpts = values.calls.addAll();
    globals.forEach(values.variables::number);
    List<Store> stored = stores.ofCallbacks();
    List<ForeignStore> foreign = foreignStores();
    List<ClassFacts> classes = notes.classes.stream().map(this::classFacts).toList();
    notes.functions.forEach(this::resolve);
    List<Value.Attribute> reads = reads();
    UsageWalker.walk(notes, values.calls, file.body());
    // Each table may need more entries of the other.
    for (boolean behind = true; behind; ) {
      behind = values.calls.catchUp();
      behind |= values.variables.catchUp();
    }
    List<Variable> variables = values.variables.built;
    ParameterUses uses = new ParameterUses(values.calls.built, variables);
    uses.noteAttributes(classes, foreign);
    List<TypeCandidate> candidates = notes.candidates.stream().map(this::candidate).toList();
    List<Definition> complete =
        notes.functions.stream().map(function -> definition(function, uses)).toList();
    List<WrapperCandidate> wrappers = WrapperCandidates.of(notes, terms);
    List<Symbol> symbols = terms.symbols(); // It may number more, which the summary needs.

    Summarizer summarizer = new Summarizer(terms.locals(), complete);
    NameSummary summary = summarizer.of(classes, foreign, uses, stores.filled);
    return new Facts(
        symbols,
        globals.stream().map(global -> global.name).toList(),
        notes.starImports,
        Exports.of(file),
        file.python2() && notes.module.own("absolute_import") == null,
        notes.source.cells(),
        complete,
        summarizer.annotatedOrCalling(),
        summarizer.namesakes(),
        classes,
        variables,
        notes.declared.size(),
        candidates,
        values.calls.built,
        CallGroups.of(values.calls.built),
        stored,
        foreign,
        wrappers,
        values.calls.decorations,
        reads,
        file.ignoreComments(),
        () -> summary,
        excerpts);
  }

  private List<Value.Attribute> reads() {
    return notes.reads.stream()
        .map(read -> values.of(read.attribute(), read.point()))
        .filter(Value.Attribute.class::isInstance)
        .map(Value.Attribute.class::cast)
        .toList();
  }

  private List<ForeignStore> foreignStores() {
    List<ForeignStore> stores = new ArrayList<>();
    for (Notes.Foreign store : notes.foreign) {
      Value value = store.attribute().stored.get(0).resolve(values);
      if (!(value instanceof Value.Plain || value instanceof Value.Display)) {
        String name = store.point().scope().mangled(store.attribute().name);
        Value object = values.of(store.object(), store.point());
        stores.add(new ForeignStore(object, name, values.variables.number(store.attribute())));
      }
    }
    return stores;
  }

  /**
   * Resolves a function's results and defaults. Call this for all functions before asking how any
   * parameter is used.
   */
  private void resolve(FunctionNotes function) {
    function.results =
        function.generator
            ? List.of(new Value.Display(Value.Container.LIST, values.ways(function.yielded)))
            : values.ways(function.returned);
    for (int i = 0; i < function.defaults.length; i++) {
      Expr written = function.def.header().params().get(i).defaultValue();
      function.defaults[i] = written == null ? null : values.of(written, function.outside);
    }
  }

  private Definition definition(FunctionNotes function, ParameterUses uses) {
    Stmt.FunctionDef def = function.def;
    Scope outside = function.outside.scope();
    List<Definition.Formal> formals = new ArrayList<>();
    for (int i = 0; i < function.params.size(); i++) {
      formals.add(formal(function, i, uses));
    }
    return new Definition(
        outside.qualifier(),
        def.name().id(),
        function.identity,
        notes.source.place(def.name().start()),
        outside.owner == null ? -1 : outside.owner.index(),
        function.receiver,
        def.async(),
        function.generator,
        function.isProperty(),
        decorators(def.decorators(), function.outside),
        formals,
        terms.optional(def.header().returns(), function.annotations),
        function.results);
  }

  private Definition.Formal formal(FunctionNotes function, int index, ParameterUses uses) {
    Local local = function.params.get(index);
    Param param = requireNonNull(local.param);
    Value.OfParameter slot = requireNonNull(local.slot);
    return new Definition.Formal(
        local.name,
        param.kind(),
        notes.source.place(param.target().start()),
        terms.optional(param.annotation(), function.annotations),
        function.defaults[index],
        uses.isCalled(slot),
        parametrized.contains(function, local.name),
        uses.storedAs(slot),
        UsageNotes.of(local));
  }

  private ClassFacts classFacts(ClassNotes owner) {
    List<Term> bases = new ArrayList<>();
    List<Term.Arg> keywords = new ArrayList<>();
    for (Term.Arg arg : Terms.args(owner.def().bases(), value -> terms.of(value, owner.bases()))) {
      if (arg.keyword() != null) {
        keywords.add(arg);
      } else {
        bases.add(arg.stars() == 0 ? arg.value() : new Term.Starred(arg.value()));
      }
    }
    Fields fields = new Fields(owner);
    List<ClassFacts.Member> members = new ArrayList<>();
    for (Local member : owner.body().locals()) {
      members.add(
          member(member, terms.number(member), fields.of(member), Fields.alias(member, values)));
    }
    for (Local member : owner.attributes().values()) {
      members.add(member(member, -1, ClassFacts.Field.NONE, ""));
    }
    List<Local> typeParams =
        owner.def().typeParams().isEmpty() ? List.of() : owner.bases().scope().locals();
    return new ClassFacts(
        owner.def().name(),
        owner.body().identity(),
        notes.source.place(owner.def().start()),
        decorators(owner.def().decorators(), owner.bases()),
        bases,
        keywords,
        typeParams.stream().map(terms::number).toList(),
        fields.constructor,
        members);
  }

  private ClassFacts.Member member(Local member, int symbol, ClassFacts.Field field, String alias) {
    String name = member.scope.mangled(member.name);
    return new ClassFacts.Member(name, symbol, values.variables.number(member), field, alias);
  }

  private List<Term> decorators(List<Expr> decorators, LookupPoint point) {
    return decorators.isEmpty()
        ? List.of()
        : decorators.stream()
            .map(one -> terms.dotted(one instanceof Expr.Call call ? call.callee() : one, point))
            .toList();
  }

  private TypeCandidate candidate(Notes.Candidate candidate) {
    return new TypeCandidate(
        candidate.context(),
        terms.of(candidate.expr(), candidate.point()),
        candidate.certain(),
        candidate.header());
  }
}
