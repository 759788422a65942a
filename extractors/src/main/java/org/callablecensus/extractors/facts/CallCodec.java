package org.callablecensus.extractors.facts;

import java.util.List;

/** The binary form of calls. Few callees take a callback, so arguments are decoded on demand. */
final class CallCodec {
  private static final Call.Syntax[] SYNTAXES = Call.Syntax.values();

  /** In the number that starts an argument, what stands for a keyword in place of stars. */
  private static final int KEYWORD = 3;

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
    List<Call.Argument> arguments = call.arguments();
    int size = arguments.size();
    out.number(size);
    for (int i = 0; i < size; i++) {
      Call.Argument argument = arguments.get(i);
      out.number(argument.keyword() == null ? argument.stars() : KEYWORD);
      if (argument.keyword() != null) {
        out.string(argument.keyword());
      }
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
        in.lastList(CallCodec::argument));
  }

  private static Call.Argument argument(Input in) {
    int stars = in.number();
    String keyword = stars == KEYWORD ? in.string() : null;
    return new Call.Argument(
        stars % KEYWORD, keyword, ValueCodec.read(in), in.number(), in.number());
  }
}
