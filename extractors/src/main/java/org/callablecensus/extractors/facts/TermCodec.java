package org.callablecensus.extractors.facts;


/** The binary form of terms: a tag, then the components in order. */
final class TermCodec {
  private enum Tag {
    REF,
    UNKNOWN,
    APPLY,
    CALL,
    LIST,
    TUPLE,
    UNION,
    STARRED,
    DOTS,
    QUOTED,
    COMMENT,
    OTHER
  }

  private static final Tag[] TAGS = Tag.values();

  private TermCodec() {}

  static void write(Output out, Term term) {
    if (term instanceof Term.Ref ref) {
      writeRef(tagged(out, Tag.REF), ref);
    } else if (term instanceof Term.Other other) {
      boolean unknown = other.text().isEmpty();
      tagged(out, unknown ? Tag.UNKNOWN : Tag.OTHER);
      if (!unknown) {
        out.string(other.text());
        out.list(other.parts(), TermCodec::write);
      }
    } else if (term instanceof Term.Apply apply) {
      writeRef(tagged(out, Tag.APPLY), apply.base());
      out.list(apply.items(), TermCodec::write);
      out.string(apply.text());
    } else if (term instanceof Term.Call call) {
      writeRef(tagged(out, Tag.CALL), call.callee());
      out.list(call.args(), TermCodec::writeArg);
      out.string(call.text());
    } else if (term instanceof Term.ListOf list) {
      tagged(out, Tag.LIST).list(list.items(), TermCodec::write);
    } else if (term instanceof Term.Tuple tuple) {
      tagged(out, Tag.TUPLE).list(tuple.items(), TermCodec::write);
    } else if (term instanceof Term.Union union) {
      tagged(out, Tag.UNION).list(union.members(), TermCodec::write);
    } else if (term instanceof Term.Starred starred) {
      write(tagged(out, Tag.STARRED), starred.value());
    } else if (term instanceof Term.Quoted quoted) {
      tagged(out, Tag.QUOTED).string(quoted.text());
      out.optional(quoted.type(), TermCodec::write);
    } else if (term instanceof Term.Comment comment) {
      write(tagged(out, Tag.COMMENT), comment.type());
    } else if (term instanceof Term.Dots) {
      tagged(out, Tag.DOTS);
    } else {
      throw new IllegalStateException("unknown term: " + term.getClass());
    }
  }

  static Term read(Input in) {
    return switch (TAGS[in.number()]) {
      case REF -> readRef(in);
      case UNKNOWN -> Term.Other.UNKNOWN;
      case OTHER -> new Term.Other(in.string(), in.list(TermCodec::read));
      case APPLY -> new Term.Apply(readRef(in), in.list(TermCodec::read), in.string());
      case CALL -> new Term.Call(readRef(in), in.list(TermCodec::readArg), in.string());
      case LIST -> new Term.ListOf(in.list(TermCodec::read));
      case TUPLE -> new Term.Tuple(in.list(TermCodec::read));
      case UNION -> new Term.Union(in.list(TermCodec::read));
      case STARRED -> new Term.Starred(read(in));
      case QUOTED -> new Term.Quoted(in.string(), in.optional(TermCodec::read));
      case COMMENT -> new Term.Comment(read(in));
      case DOTS -> new Term.Dots();
    };
  }

  private static void writeRef(Output out, Term.Ref ref) {
    out.number(ref.symbol() - Term.Ref.VARIABLE);
    out.strings(ref.names());
    out.place(ref.place());
  }

  private static Term.Ref readRef(Input in) {
    return new Term.Ref(in.number() + Term.Ref.VARIABLE, in.list(Input::string), in.place());
  }

  static void writeArg(Output out, Term.Arg arg) {
    out.number(arg.stars());
    out.optional(arg.keyword(), Output::string);
    write(out, arg.value());
  }

  static Term.Arg readArg(Input in) {
    return new Term.Arg(in.number(), in.optional(Input::string), read(in));
  }

  private static Output tagged(Output out, Tag tag) {
    out.choice(tag);
    return out;
  }
}
