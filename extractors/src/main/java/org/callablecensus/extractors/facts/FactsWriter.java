package org.callablecensus.extractors.facts;

import java.util.List;

/** Encodes facts, component by component. {@link FactsReader} mirrors it. */
public final class FactsWriter {
  private final Output out = new Output();

  private FactsWriter() {}

  public static byte[] write(Facts facts) {
    FactsWriter writer = new FactsWriter();
    writer.facts(facts);
    return writer.out.finish();
  }

  private void facts(Facts facts) {
    out.sized(facts.symbols()).forEach(this::symbol);
    out.number(facts.globals());
    out.sized(facts.starImports()).forEach(star -> BindingCodec.write(out, star));
    out.flag(facts.exports() != null);
    if (facts.exports() != null) {
      out.strings(facts.exports());
    }
    out.flag(facts.python2());
    out.sized(facts.definitions()).forEach(this::definition);
    out.sized(facts.classes()).forEach(this::classFacts);
    out.sized(facts.variables()).forEach(this::variable);
    out.sized(facts.candidates()).forEach(this::written);
    out.sized(facts.invocations()).forEach(this::invocations);
  }

  private void symbol(Symbol symbol) {
    out.string(symbol.name());
    for (Binding binding : out.sized(symbol.bindings())) {
      BindingCodec.write(out, binding);
    }
  }

  private void definition(Definition definition) {
    out.string(definition.qualifier());
    out.string(definition.name());
    out.flag(definition.receiver() != null);
    if (definition.receiver() != null) {
      out.choice(definition.receiver());
    }
    out.flag(definition.async());
    TermCodec.writeAll(out, definition.decorators());
    for (Definition.Formal formal : out.sized(definition.formals())) {
      out.string(formal.name());
      out.choice(formal.kind());
      out.flag(formal.optional());
      out.place(formal.place());
      TermCodec.writeOptional(out, formal.annotation());
      sites(formal.sites());
    }
    TermCodec.writeOptional(out, definition.returns());
  }

  private void classFacts(ClassFacts facts) {
    out.string(facts.name());
    out.place(facts.place());
    TermCodec.writeAll(out, facts.decorators());
    TermCodec.writeAll(out, facts.bases());
    TermCodec.writeArgs(out, facts.keywords());
    out.numbers(facts.members());
    out.numbers(facts.fields());
  }

  private void variable(Variable variable) {
    out.string(variable.name());
    out.string(variable.function());
    for (Variable.Annotation annotation : out.sized(variable.annotations())) {
      out.place(annotation.place());
      TermCodec.write(out, annotation.type());
    }
    out.flag(variable.classValue());
    for (Variable.Slot slot : out.sized(variable.feeders())) {
      out.number(slot.definition());
      out.number(slot.formal());
    }
    sites(variable.sites());
  }

  private void sites(List<Site> sites) {
    for (Site site : out.sized(sites)) {
      out.place(site.place());
      out.string(site.text());
      out.choice(site.via());
      out.number(site.arguments().leading());
      out.number(site.arguments().trailing());
      out.flag(site.arguments().star());
      out.strings(site.arguments().keywords());
      out.flag(site.arguments().doubleStar());
      out.flag(site.forwards());
      out.flag(site.rebound());
    }
  }

  private void written(TypeCandidate written) {
    out.choice(written.context());
    TermCodec.write(out, written.term());
    out.flag(written.certain());
  }

  private void invocations(Invocations invocations) {
    TermCodec.write(out, invocations.callee());
    int section = out.openSection();
    for (List<Term.Arg> call : out.sized(invocations.calls().get())) {
      TermCodec.writeArgs(out, call);
    }
    out.closeSection(section);
  }
}
