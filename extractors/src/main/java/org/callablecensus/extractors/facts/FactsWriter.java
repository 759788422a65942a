package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.tree.IgnoreComment;

/** Encodes facts, component by component. {@link FactsReader} mirrors it. */
public final class FactsWriter {

  private FactsWriter() {}

  public static byte[] write(Facts facts) {
    Output out = new Output();
    summary(out, facts.summary().get());
    facts(out, facts);
    return out.finish(facts.excerpts());
  }

  private static void summary(Output out, NameSummary summary) {
    int section = out.openSection();
    out.strings(summary.methods());
    out.list(summary.attributes(), FactsWriter::attribute);
    out.strings(summary.called());
    out.strings(summary.notable());
    out.strings(summary.foreign());
    out.strings(summary.filled());
    out.numbers(summary.initVarReceivers());
    out.closeSection(section);
  }

  private static void attribute(Output out, NameSummary.Attribute attribute) {
    out.string(attribute.name());
    out.number(attribute.owner());
  }

  private static void facts(Output out, Facts facts) {
    out.table(facts.symbols(), FactsWriter::symbol);
    out.strings(facts.globals());
    out.list(facts.starImports(), BindingCodec::write);
    out.optional(facts.exports(), Output::strings);
    out.flag(facts.python2());
    out.number(facts.cells().size());
    for (int i = 0; i < facts.cells().size(); i++) {
      out.numbers(facts.cells().firstLine(i), facts.cells().number(i));
    }
    out.table(facts.definitions(), FactsWriter::definition);
    out.numbers(facts.annotatedOrCalling());
    out.numbers(facts.namesakes());
    out.table(facts.classes(), FactsWriter::classFacts);
    out.table(facts.variables(), FactsWriter::variable);
    out.number(facts.declared());

    out.table(facts.candidates(), FactsWriter::candidate);
    out.table(facts.calls(), CallCodec::write);
    out.table(facts.callGroups(), FactsWriter::callGroup);
    out.table(facts.stores(), FactsWriter::store);
    out.table(facts.foreignStores(), FactsWriter::foreignStore);
    out.table(facts.wrapperCandidates(), (to, candidate) -> candidate.write(to));
    out.numbers(facts.decorations());
    out.table(facts.reads(), ValueCodec::write);
    out.table(facts.ignoreComments(), FactsWriter::ignoreComment);
  }

  private static void symbol(Output out, Symbol symbol) {
    out.string(symbol.name());
    out.list(symbol.bindings(), BindingCodec::write);
    out.index(symbol.variable());
  }

  private static void definition(Output out, Definition definition) {
    out.string(definition.qualifier());
    out.string(definition.name());
    out.flag(definition.identity() != null);
    if (definition.identity() != null) {
      out.string(definition.identity().scope());
      out.number(definition.identity().ordinal());
    }
    out.place(definition.place());
    out.index(definition.owner());
    out.optional(definition.receiver(), Output::choice);
    out.flag(definition.async());
    out.flag(definition.generator());
    out.flag(definition.property());
    out.list(definition.decorators(), TermCodec::write);
    out.list(definition.formals(), FactsWriter::formal);
    out.optional(definition.returns(), TermCodec::write);
    out.list(definition.results(), ValueCodec::write);
  }

  private static void formal(Output out, Definition.Formal formal) {
    out.string(formal.name());
    out.choice(formal.kind());
    out.place(formal.place());
    out.optional(formal.annotation(), TermCodec::write);
    out.optional(formal.defaultValue(), ValueCodec::write);
    out.flag(formal.called());
    out.flag(formal.parametrized());
    out.strings(formal.storedAs());
    formal.usage().write(out);
  }

  private static void classFacts(Output out, ClassFacts facts) {
    out.string(facts.name());
    out.string(facts.identity());
    out.place(facts.place());
    out.list(facts.decorators(), TermCodec::write);
    out.list(facts.bases(), TermCodec::write);
    out.list(facts.keywords(), TermCodec::writeArg);
    out.numbers(facts.typeParams());
    out.choice(facts.constructor());
    out.list(facts.members(), FactsWriter::member);
  }

  private static void member(Output out, ClassFacts.Member member) {
    out.string(member.name());
    out.index(member.symbol());
    out.index(member.variable());
    out.choice(member.field());
    out.string(member.alias());
  }

  private static void variable(Output out, Variable variable) {
    out.string(variable.name());
    out.choice(variable.kind());
    out.string(variable.function());
    out.place(variable.place());
    out.index(variable.owner());
    out.list(variable.annotations(), FactsWriter::annotation);
    out.list(variable.values(), ValueCodec::write);
    out.list(variable.stored(), ValueCodec::write);
    out.list(variable.clues(), ValueCodec::write);
    variable.usage().write(out);
  }

  private static void annotation(Output out, Variable.Annotation annotation) {
    out.place(annotation.place());
    out.string(annotation.function());
    TermCodec.write(out, annotation.type());
  }

  private static void candidate(Output out, TypeCandidate candidate) {
    out.choice(candidate.context());
    TermCodec.write(out, candidate.term());
    out.flag(candidate.certain());
    out.index(candidate.header());
  }

  private static void callGroup(Output out, CallGroup group) {
    out.string(group.name());
    out.optional(group.callee(), ValueCodec::write);
    out.numbers(group.calls());
  }

  private static void store(Output out, Store store) {
    ValueCodec.write(out, store.target());
    ValueCodec.write(out, store.value());
  }

  private static void foreignStore(Output out, ForeignStore store) {
    ValueCodec.write(out, store.object());
    out.string(store.name());
    out.number(store.variable());
  }

  private static void ignoreComment(Output out, IgnoreComment comment) {
    out.number(comment.line());
    out.choice(comment.dialect());
    out.string(comment.text());
  }
}
