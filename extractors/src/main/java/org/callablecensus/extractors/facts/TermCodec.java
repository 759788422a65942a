package org.callablecensus.extractors.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
      write(tagged(out, Tag.REF), ref);
    } else if (term instanceof Term.Other other) {
      boolean unknown = other.text().isEmpty();
      tagged(out, unknown ? Tag.UNKNOWN : Tag.OTHER);
      if (!unknown) {
        out.string(other.text());
        writeAll(out, other.parts());
      }
    } else if (term instanceof Term.Apply apply) {
      write(tagged(out, Tag.APPLY), apply.base());
      writeAll(out, apply.items());
      out.string(apply.text());
    } else if (term instanceof Term.Call call) {
      write(tagged(out, Tag.CALL), call.callee());
      writeArgs(out, call.args());
      out.string(call.text());
    } else if (term instanceof Term.ListOf list) {
      writeAll(tagged(out, Tag.LIST), list.items());
    } else if (term instanceof Term.Tuple tuple) {
      writeAll(tagged(out, Tag.TUPLE), tuple.items());
    } else if (term instanceof Term.Union union) {
      writeAll(tagged(out, Tag.UNION), union.members());
      out.string(union.text());
    } else if (term instanceof Term.Starred starred) {
      write(tagged(out, Tag.STARRED), starred.value());
    } else if (term instanceof Term.Quoted quoted) {
      tagged(out, Tag.QUOTED).string(quoted.text());
      writeOptional(out, quoted.type());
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
      case OTHER -> new Term.Other(in.string(), readAll(in));
      case APPLY -> new Term.Apply(readRef(in), readAll(in), in.string());
      case CALL -> new Term.Call(readRef(in), readArgs(in), in.string());
      case LIST -> new Term.ListOf(readAll(in));
      case TUPLE -> new Term.Tuple(readAll(in));
      case UNION -> new Term.Union(readAll(in), in.string());
      case STARRED -> new Term.Starred(read(in));
      case QUOTED -> new Term.Quoted(in.string(), readOptional(in));
      case COMMENT -> new Term.Comment(read(in));
      case DOTS -> new Term.Dots();
    };
  }

  private static void write(Output out, Term.Ref ref) {
    out.number(ref.symbol() - Term.Ref.VARIABLE);
    out.strings(ref.names());
    out.place(ref.place());
  }

  private static Term.Ref readRef(Input in) {
    return new Term.Ref(in.number() + Term.Ref.VARIABLE, in.list(Input::string), in.place());
  }

  static void writeOptional(Output out, @Nullable Term term) {
    out.optional(term, one -> write(out, one));
  }

  static @Nullable Term readOptional(Input in) {
    return in.optional(TermCodec::read);
  }

  static void writeAll(Output out, List<Term> terms) {
    for (Term term : out.sized(terms)) {
      write(out, term);
    }
  }

  static List<Term> readAll(Input in) {
    return in.list(TermCodec::read);
  }

  static void writeArgs(Output out, List<Term.Arg> args) {
    for (Term.Arg arg : out.sized(args)) {
      out.number(arg.stars());
      out.optional(arg.keyword(), out::string);
      write(out, arg.value());
    }
  }

  static List<Term.Arg> readArgs(Input in) {
    return in.list(from -> new Term.Arg(from.number(), from.optional(Input::string), read(from)));
  }

  private static Output tagged(Output out, Tag tag) {
    out.choice(tag);
    return out;
  }
}
