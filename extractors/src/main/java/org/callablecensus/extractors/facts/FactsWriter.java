package org.callablecensus.extractors.facts;

/** Encodes facts, component by component. {@link FactsReader} mirrors it. */
public final class FactsWriter {
  private final Output out = new Output();

  private FactsWriter() {}

  public static byte[] write(Facts facts) {
    FactsWriter writer = new FactsWriter();
    writer.summary(facts.summary().get());
    writer.facts(facts);
    return writer.out.finish(facts.excerpts());
  }

  private void summary(NameSummary summary) {
    int section = out.openSection();
    out.strings(summary.methods());
    for (NameSummary.Attribute attribute : out.sized(summary.attributes())) {
      out.string(attribute.name());
      out.number(attribute.owner());
    }
    out.strings(summary.called());
    out.strings(summary.notable());
    out.strings(summary.foreign());
    out.closeSection(section);
  }

  private void facts(Facts facts) {
    out.table(facts.symbols(), this::symbol);
    out.strings(facts.globals());
    out.sized(facts.starImports()).forEach(star -> BindingCodec.write(out, star));
    out.optional(facts.exports(), out::strings);
    out.flag(facts.python2());
    out.number(facts.cells().size());
    for (int i = 0; i < facts.cells().size(); i++) {
      out.numbers(facts.cells().firstLine(i), facts.cells().number(i));
    }
    out.table(facts.definitions(), this::definition);
    out.numbers(facts.telling());
    out.numbers(facts.namesakes());
    out.table(facts.classes(), this::classFacts);
    out.table(facts.variables(), this::variable);
    out.number(facts.declared());
    out.table(facts.candidates(), this::candidate);
    out.table(facts.calls(), call -> CallCodec.write(out, call));
    out.table(facts.callGroups(), this::callGroup);
    out.table(facts.stores(), this::store);
    out.table(facts.foreignStores(), this::foreignStore);
    out.table(facts.wrapperCandidates(), candidate -> candidate.write(out));
    out.numbers(facts.decorations());
    out.table(facts.reads(), read -> ValueCodec.write(out, read));
  }

  private void symbol(Symbol symbol) {
    out.string(symbol.name());
    for (Binding binding : out.sized(symbol.bindings())) {
      BindingCodec.write(out, binding);
    }
    out.index(symbol.variable());
  }

  private void definition(Definition definition) {
    out.string(definition.qualifier());
    out.string(definition.name());
    out.flag(definition.identity() != null);
    if (definition.identity() != null) {
      out.string(definition.identity().scope());
      out.number(definition.identity().ordinal());
    }
    out.place(definition.place());
    out.index(definition.owner());
    out.optional(definition.receiver(), out::choice);
    out.flag(definition.async());
    out.flag(definition.generator());
    out.flag(definition.property());
    TermCodec.writeAll(out, definition.decorators());
    out.sized(definition.formals()).forEach(this::formal);
    TermCodec.writeOptional(out, definition.returns());
    ValueCodec.writeAll(out, definition.results());
  }

  private void formal(Definition.Formal formal) {
    out.string(formal.name());
    out.choice(formal.kind());
    out.place(formal.place());
    TermCodec.writeOptional(out, formal.annotation());
    ValueCodec.writeOptional(out, formal.defaultValue());
    out.flag(formal.called());
    out.strings(formal.storedAs());
    formal.usage().write(out);
  }

  private void classFacts(ClassFacts facts) {
    out.string(facts.name());
    out.string(facts.identity());
    out.place(facts.place());
    TermCodec.writeAll(out, facts.decorators());
    TermCodec.writeAll(out, facts.bases());
    TermCodec.writeArgs(out, facts.keywords());
    out.numbers(facts.typeParams());
    out.choice(facts.constructor());
    for (ClassFacts.Member member : out.sized(facts.members())) {
      out.string(member.name());
      out.index(member.symbol());
      out.index(member.variable());
      out.choice(member.field());
    }
  }

  private void variable(Variable variable) {
    out.string(variable.name());
    out.choice(variable.kind());
    out.string(variable.function());
    out.place(variable.place());
    out.index(variable.owner());
    for (Variable.Annotation annotation : out.sized(variable.annotations())) {
      out.place(annotation.place());
      out.string(annotation.function());
      TermCodec.write(out, annotation.type());
    }
    ValueCodec.writeAll(out, variable.values());
    ValueCodec.writeAll(out, variable.stored());
    ValueCodec.writeAll(out, variable.clues());
  }

  private void candidate(TypeCandidate candidate) {
    out.choice(candidate.context());
    TermCodec.write(out, candidate.term());
    out.flag(candidate.certain());
    out.index(candidate.header());
  }

  private void callGroup(CallGroup group) {
    out.string(group.name());
    ValueCodec.writeOptional(out, group.callee());
    out.numbers(group.calls());
  }

  private void store(Store store) {
    ValueCodec.write(out, store.target());
    ValueCodec.write(out, store.value());
  }

  private void foreignStore(ForeignStore store) {
    ValueCodec.write(out, store.object());
    out.string(store.name());
    out.number(store.variable());
  }
}
