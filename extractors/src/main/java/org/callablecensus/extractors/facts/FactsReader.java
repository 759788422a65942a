package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.tree.Param;

/** Decodes what {@link FactsWriter} wrote. The result is for one thread at a time. */
public final class FactsReader {
  private static final Param.Kind[] KINDS = Param.Kind.values();
  private static final Via[] VIAS = Via.values();
  private static final Context[] CONTEXTS = Context.values();

  private final Input in;

  private FactsReader(byte[] bytes) {
    in = new Input(bytes);
  }

  public static Facts read(byte[] bytes) {
    return new FactsReader(bytes).facts();
  }

  private Facts facts() {
    return new Facts(
        in.list(() -> new Symbol(in.string(), in.list(() -> BindingCodec.read(in)))),
        in.number(),
        in.list(() -> (Binding.From) BindingCodec.read(in)),
        in.flag() ? in.list(in::string) : null,
        in.flag(),
        in.list(this::definition),
        in.list(this::classFacts),
        in.list(this::variable),
        in.list(() -> new TypeCandidate(CONTEXTS[in.number()], TermCodec.read(in), in.flag())),
        in.list(this::invocations));
  }

  private Definition definition() {
    return new Definition(
        in.string(),
        in.string(),
        in.flag() ? BindingCodec.RECEIVERS[in.number()] : null,
        in.flag(),
        TermCodec.readAll(in),
        in.list(this::formal),
        TermCodec.readOptional(in));
  }

  private Definition.Formal formal() {
    return new Definition.Formal(
        in.string(),
        KINDS[in.number()],
        in.flag(),
        in.place(),
        TermCodec.readOptional(in),
        in.list(this::site));
  }

  private ClassFacts classFacts() {
    return new ClassFacts(
        in.string(),
        in.place(),
        TermCodec.readAll(in),
        TermCodec.readAll(in),
        TermCodec.readArgs(in),
        in.list(in::number),
        in.list(in::number));
  }

  private Variable variable() {
    return new Variable(
        in.string(),
        in.string(),
        in.list(() -> new Variable.Annotation(in.place(), TermCodec.read(in))),
        in.flag(),
        in.list(() -> new Variable.Slot(in.number(), in.number())),
        in.list(this::site));
  }

  private Site site() {
    return new Site(
        in.place(),
        in.string(),
        VIAS[in.number()],
        new Arguments(in.number(), in.number(), in.flag(), in.list(in::string), in.flag()),
        in.flag(),
        in.flag());
  }

  private Invocations invocations() {
    Term.Ref callee = TermCodec.readRef(in);
    int section = in.skipSection();
    return new Invocations(
        callee,
        () -> {
          in.seek(section);
          return in.list(() -> TermCodec.readArgs(in));
        });
  }
}
