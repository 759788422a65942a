package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.IgnoreComment;
import org.callablecensus.extractors.tree.Param;

/**
 * Decodes what {@link FactsWriter} wrote, each entry when it is first asked for. The result is for
 * one thread at a time.
 */
public final class FactsReader {
  private static final Param.Kind[] PARAMETERS = Param.Kind.values();
  private static final Context[] CONTEXTS = Context.values();
  private static final Definition.Receiver[] RECEIVERS = Definition.Receiver.values();
  private static final Variable.Kind[] VARIABLES = Variable.Kind.values();
  private static final ClassFacts.Constructor[] CONSTRUCTORS = ClassFacts.Constructor.values();
  private static final ClassFacts.Field[] FIELDS = ClassFacts.Field.values();
  private static final IgnoreComment.Dialect[] DIALECTS = IgnoreComment.Dialect.values();

  private FactsReader() {}

  /** Reads nothing but the summary. */
  public static NameSummary summary(byte[] bytes) {
    Input in = new Input(bytes);
    return in.readAt(in.skipSection(), FactsReader::names);
  }

  private static NameSummary names(Input in) {
    return new NameSummary(
        in.list(Input::string),
        in.list(from -> new NameSummary.Attribute(from.string(), from.number())),
        in.list(Input::string),
        in.list(Input::string),
        in.list(Input::string),
        in.list(Input::string),
        in.list(Input::number));
  }

  public static Facts read(byte[] bytes) {
    Input in = new Input(bytes);
    in.skipSection();
    return new Facts(
        in.table(from -> new Symbol(from.string(), from.list(BindingCodec::read), from.index())),
        in.list(Input::string),
        in.list(from -> (Binding.From) BindingCodec.read(from)),
        in.flag() ? in.list(Input::string) : null,
        in.flag(),
        cells(in),
        in.table(FactsReader::definition),
        in.list(Input::number),
        in.list(Input::number),
        in.table(FactsReader::classFacts),
        in.table(FactsReader::variable),
        in.number(),
        in.table(
            from ->
                new TypeCandidate(
                    CONTEXTS[from.number()], TermCodec.read(from), from.flag(), from.index())),
        in.table(CallCodec::read),
        in.table(
            from ->
                new CallGroup(
                    from.string(), from.optional(ValueCodec::read), from.list(Input::number))),
        in.table(from -> new Store(ValueCodec.read(from), ValueCodec.read(from))),
        in.table(from -> new ForeignStore(ValueCodec.read(from), from.string(), from.number())),
        in.table(WrapperCandidate::read),
        in.list(Input::number),
        in.table(from -> (Value.Attribute) ValueCodec.read(from)),
        in.table(from -> new IgnoreComment(from.number(), DIALECTS[from.number()], from.string())),
        () -> summary(bytes),
        in.excerpts);
  }

  private static Cells cells(Input in) {
    int[] firstLines = new int[in.number()];
    int[] numbers = new int[firstLines.length];
    for (int i = 0; i < numbers.length; i++) {
      firstLines[i] = in.number();
      numbers[i] = in.number();
    }
    return new Cells(firstLines, numbers);
  }

  private static Definition definition(Input in) {
    String qualifier = in.string();
    String name = in.string();
    return new Definition(
        qualifier,
        name,
        in.flag() ? new Definition.Identity(in.string(), name, in.number()) : null,
        in.place(),
        in.index(),
        in.flag() ? RECEIVERS[in.number()] : null,
        in.flag(),
        in.flag(),
        in.flag(),
        in.list(TermCodec::read),
        in.list(FactsReader::formal),
        in.optional(TermCodec::read),
        in.list(ValueCodec::read));
  }

  private static Definition.Formal formal(Input in) {
    return new Definition.Formal(
        in.string(),
        PARAMETERS[in.number()],
        in.place(),
        in.optional(TermCodec::read),
        in.optional(ValueCodec::read),
        in.flag(),
        in.flag(),
        in.list(Input::string),
        Usage.read(in));
  }

  private static ClassFacts classFacts(Input in) {
    return new ClassFacts(
        in.string(),
        in.string(),
        in.place(),
        in.list(TermCodec::read),
        in.list(TermCodec::read),
        in.list(TermCodec::readArg),
        in.list(Input::number),
        CONSTRUCTORS[in.number()],
        in.list(
            from ->
                new ClassFacts.Member(
                    from.string(),
                    from.index(),
                    from.index(),
                    FIELDS[from.number()],
                    from.string())));
  }

  private static Variable variable(Input in) {
    return new Variable(
        in.string(),
        VARIABLES[in.number()],
        in.string(),
        in.place(),
        in.index(),
        in.list(from -> new Variable.Annotation(from.place(), from.string(), TermCodec.read(from))),
        in.list(ValueCodec::read),
        in.list(ValueCodec::read),
        in.list(ValueCodec::read),
        Usage.read(in));
  }
}
