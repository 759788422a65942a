package org.callablecensus.extractors.facts;

import java.util.List;
import org.callablecensus.extractors.tree.Place;
import org.jspecify.annotations.Nullable;

/** An expression that may be a type, with its names tied to symbols. */
public sealed interface Term {
  /** This term without the quotes or comment around it. */
  default Term plain() {
    if (this instanceof Comment comment) {
      return comment.type().plain();
    }
    return this instanceof Quoted quoted && quoted.type() != null ? quoted.type().plain() : this;
  }

  /** The name that this term is or subscripts; null if it does neither. */
  default @Nullable Ref head() {
    Term plain = plain();
    if (plain instanceof Apply apply) {
      return apply.base();
    }
    return plain instanceof Ref ref ? ref : null;
  }

  /** The items of a subscript, display or union, or what is starred. */
  default List<Term> children() {
    if (this instanceof Apply apply) {
      return apply.items();
    } else if (this instanceof ListOf list) {
      return list.items();
    } else if (this instanceof Tuple tuple) {
      return tuple.items();
    } else if (this instanceof Union union) {
      return union.members();
    } else if (this instanceof Starred starred) {
      return List.of(starred.value());
    }
    return this instanceof Other other ? other.parts() : List.of();
  }

  /** A dotted name. Its first part is a symbol of the file, or one of the two constants. */
  record Ref(int symbol, List<String> names, Place place) implements Term {
    /** No scope binds it: a builtin, a star import's, or missing. */
    public static final int UNBOUND = -1;

    /** A local name whose value cannot be known. */
    public static final int VARIABLE = -2;

    public String last() {
      return names.get(names.size() - 1);
    }

    public String text() {
      return String.join(".", names);
    }
  }

  /** A subscript. The text is kept only where it might be Callable, or is a whole annotation. */
  record Apply(Ref base, List<Term> items, String text) implements Term {}

  /** A call. The text is kept only where it stands inside another term. */
  record Call(Ref callee, List<Arg> args, String text) implements Term {
    /** The argument at a position or with a keyword, if there is one. */
    public @Nullable Term argument(int position, String keyword) {
      for (int i = 0; i < args.size(); i++) {
        Arg arg = args.get(i);
        if (arg.isPositional() ? i == position : keyword.equals(arg.keyword())) {
          return arg.value();
        }
      }
      return null;
    }
  }

  record ListOf(List<Term> items) implements Term {}

  record Tuple(List<Term> items) implements Term {}

  /** Members joined by bars. The text is kept only where it is a whole annotation. */
  record Union(List<Term> members, String text) implements Term {}

  record Starred(Term value) implements Term {}

  record Dots() implements Term {}

  /** A string as written, with the expression inside it if there is one. */
  record Quoted(String text, @Nullable Term type) implements Term {
    public String value() {
      return text.replaceAll("^[A-Za-z]*[\"']+|[\"']+$", "");
    }
  }

  record Comment(Term type) implements Term {}

  /** Anything else. The parts are the entries of a set or dictionary, or the values of an "or". */
  record Other(String text, List<Term> parts) implements Term {
    /** A value of which nothing is kept. */
    public static final Term UNKNOWN = new Other("", List.of());
  }

  /** An argument of a call, after no, one or two stars. */
  record Arg(int stars, @Nullable String keyword, Term value) {
    public boolean isPositional() {
      return stars == 0 && keyword == null;
    }
  }
}
