package org.callablecensus.extractors.facts;


/** The binary form of calls. */
final class CallCodec {
  private static final Call.Syntax[] SYNTAXES = Call.Syntax.values();

  private CallCodec() {}

  static void write(Output out, Call call) {
    ValueCodec.write(out, call.callee());
    out.choice(call.syntax());
    TermCodec.writeOptional(out, call.type());
    out.index(call.definition());
    out.place(call.place());
    out.index(call.text());
    out.numbers(call.length(), call.calleeLength());
    out.flag(call.forwards());
    for (Call.Argument argument : out.sized(call.arguments())) {
      out.number(argument.stars());
      out.optional(argument.keyword(), out::string);
      ValueCodec.write(out, argument.value());
      out.numbers(argument.offset(), argument.nameLength());
    }
  }

  static Call read(Input in) {
    return new Call(
        ValueCodec.read(in),
        SYNTAXES[in.number()],
        TermCodec.readOptional(in),
        in.index(),
        in.place(),
        in.index(),
        in.number(),
        in.number(),
        in.flag(),
        in.list(CallCodec::argument));
  }

  private static Call.Argument argument(Input in) {
    return new Call.Argument(
        in.number(), in.optional(Input::string), ValueCodec.read(in), in.number(), in.number());
  }
}
