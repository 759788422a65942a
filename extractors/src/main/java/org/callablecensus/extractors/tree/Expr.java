package org.callablecensus.extractors.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, from the offset of its first byte to the offset after its last. */
public sealed interface Expr {
  int start();

  int end();

  /** The name that a chain of attributes starts from; null if this is no dotted name. */
  default @Nullable Name root() {
    return rootOf(this);
  }

  private static @Nullable Name rootOf(Expr expr) {
    Expr at = expr;
    while (at instanceof Attribute attribute) {
      at = attribute.value();
    }
    return at instanceof Name name ? name : null;
  }

  /** The last part of a name or attribute; empty for anything else. */
  default String lastName() {
    return lastNameOf(this);
  }

  private static String lastNameOf(Expr expr) {
    if (expr instanceof Attribute attribute) {
      return attribute.name().id();
    }
    return expr instanceof Name name ? name.id() : "";
  }

  /** An identifier. None, True and False are names too, as in Python 2. */
  record Name(int start, int end, String id) implements Expr {}

  record Attribute(int start, int end, Expr value, Name name) implements Expr {}

  /** A call. Those of one file are numbered from 0. */
  record Call(int start, int end, Expr callee, List<Argument> arguments, int number)
      implements Expr {
    /** The last name of its callee. */
    public String name() {
      return lastNameOf(callee);
    }

    /** The argument at a position or with a keyword; null if there is none. */
    public @Nullable Expr argument(int position, String keyword) {
      for (int i = 0; i < arguments.size(); i++) {
        Argument argument = arguments.get(i);
        if (argument.keyword() == null
            ? i == position && argument.stars() == 0
            : argument.keyword().equals(keyword)) {
          return argument.value();
        }
      }
      return null;
    }

    /** Whether its callee is a dotted name. */
    public boolean isOfName() {
      return rootOf(callee) != null;
    }
  }

  record Subscript(int start, int end, Expr value, List<Expr> items) implements Expr {}

  /** Adjacent string literals with no replacement fields. */
  record Str(int start, int end) implements Expr {}

  /** A number, with any sign. */
  record Numeral(int start, int end) implements Expr {}

  record Dots(int start, int end) implements Expr {}

  record Starred(int start, int end, Expr value) implements Expr {}

  record ListOf(int start, int end, List<Expr> items) implements Expr {}

  record Tuple(int start, int end, List<Expr> items) implements Expr {}

  /** A set or a dictionary. Each entry of a dictionary is a tuple of two, or starred. */
  record Braces(int start, int end, List<Expr> items, boolean dict) implements Expr {}

  /** Operands joined by nothing but the bar. */
  record Union(int start, int end, List<Expr> operands) implements Expr {}

  /** Operands joined by nothing but plus. */
  record Sum(int start, int end, List<Expr> operands) implements Expr {}

  record Slice(int start, int end, List<Expr> bounds) implements Expr {}

  record Await(int start, int end, Expr value) implements Expr {}

  record Yield(int start, int end, @Nullable Expr value, boolean from) implements Expr {}

  /** An "or", "and" or conditional: it may give any of its values, and also evaluates the rest. */
  record Choice(int start, int end, List<Expr> values, List<Expr> rest) implements Expr {}

  record Walrus(int start, int end, Name target, Expr value) implements Expr {}

  record Lambda(int start, int end, List<Param> params, Expr body) implements Expr {}

  /** The first iterable is evaluated outside the comprehension's scope, and the rest inside. */
  record Comprehension(
      int start, int end, List<Clause> clauses, List<Expr> conditions, Expr result, boolean dict)
      implements Expr {}

  /** One "for" of a comprehension. */
  record Clause(Expr target, Expr iterable) {}

  /** The type in a type comment, whose offsets refer to a source of its own. */
  record Comment(int start, int end, SourceText source, Expr type) implements Expr {}

  /** Anything else, with the expressions that it evaluates. */
  record Other(int start, int end, List<Expr> parts) implements Expr {}
}
