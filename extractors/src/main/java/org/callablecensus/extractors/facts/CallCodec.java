package org.callablecensus.extractors.facts;

import org.callablecensus.extractors.tree.Branch;

/** The binary form of calls. */
final class CallCodec {
  private static final Call.Syntax[] SYNTAXES = Call.Syntax.values();

  private CallCodec() {}

  static void write(Output out, Call call) {
    ValueCodec.write(out, call.callee());
    out.choice(call.syntax());
    out.optional(call.type(), TermCodec::write);
    out.index(call.definition());
    out.place(call.place());
    out.index(call.text());
    out.numbers(call.length(), call.calleeLength());
    out.flag(call.forwards());
    out.string(call.key());
    out.list(call.arguments(), CallCodec::writeArgument);
    out.list(call.branches(), CallCodec::writeBranch);
  }

  private static void writeBranch(Output out, Branch branch) {
    out.numbers(branch.fork(), branch.arm());
    out.flag(branch.exits());
  }

  private static void writeArgument(Output out, Call.Argument argument) {
    out.number(argument.stars());
    out.optional(argument.keyword(), Output::string);
    ValueCodec.write(out, argument.value());
    out.numbers(argument.offset(), argument.length());
    out.flag(argument.dotted());
    out.optional(argument.spread(), (to, spread) -> spread.write(to));
  }

  static Call read(Input in) {
    return new Call(
        ValueCodec.read(in),
        SYNTAXES[in.number()],
        in.optional(TermCodec::read),
        in.index(),
        in.place(),
        in.index(),
        in.number(),
        in.number(),
        in.flag(),
        in.string(),
        in.list(CallCodec::argument),
        in.list(from -> new Branch(from.number(), from.number(), from.flag())));
  }

  private static Call.Argument argument(Input in) {
    return new Call.Argument(
        in.number(),
        in.optional(Input::string),
        ValueCodec.read(in),
        in.number(),
        in.number(),
        in.flag(),
        in.optional(Spread::read));
  }
}
