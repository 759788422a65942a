package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.TokenStream;
import org.callablecensus.extractors.tree.ControlFlow;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** The base of the generated Python parser: what the grammar's actions call. */
abstract class TreeBuilder extends ForwardParser {
  private static final Set<String> NO_CAPTURE = Set.of("_", "None", "True", "False");

  /** How many calls it has parsed. */
  int calls;

  /** Whether the parser has met syntax that only Python 2 accepts. */
  boolean python2;

  /** Where the innermost branch of an if, try or match starts; 0 outside any. */
  int branch;

  /** Where the innermost statement starts, which is the same for all of its branches. */
  int fork;

  /** The last statement was a return, raise, break or continue. */
  boolean exits;

  /** That statement was a return. */
  boolean returns;

  final ControlFlow flow = new ControlFlow();

  private int depth;

  TreeBuilder(TokenStream input) {
    super(input);
  }

  /** Where the last token ends. */
  final int end() {
    return feed.lastEnd();
  }

  static <T> List<T> listOf(T first) {
    List<T> list = new ArrayList<>(4);
    list.add(first);
    return list;
  }

  /**
   * Notes the branch of a statement that has just ended, which holds the calls from some number on.
   */
  final void endBranch(int firstCall) {
    flow.addBranch(fork, firstCall, calls, exits);
    if (returns) {
      flow.addDeadEnd(branch, end());
    }
    goesOn();
  }

  /** Notes that the code after the last statement may run, whatever stands inside that one. */
  final void goesOn() {
    exits = false;
    returns = false;
  }

  final void descend() {
    if (++depth > Limits.EXPRESSIONS) {
      throw SourceError.tooDeep(feed.source, end(), Limits.EXPRESSIONS, "nested expressions");
    }
  }

  final void ascend() {
    depth--;
  }

  final void checkTrailers(int count) {
    if (count > Limits.TRAILERS) {
      throw SourceError.tooDeep(
          feed.source, end(), Limits.TRAILERS, "attributes, calls and subscripts in one chain");
    }
  }

  final Expr.Name requireName(Expr target, String operator) {
    if (target instanceof Expr.Name name) {
      return name;
    }
    throw SourceError.syntax(
        feed.source, target.start(), "only a name can stand before this '" + operator + "'");
  }

  final Expr other(int start, List<Expr> parts) {
    return new Expr.Other(start, end(), parts);
  }

  final Expr tuple(int start, List<Expr> items) {
    return new Expr.Tuple(start, end(), items);
  }

  final Expr prefixed(int start, Expr operand, boolean onlyAwait) {
    if (operand instanceof Expr.Numeral) {
      return new Expr.Numeral(start, end());
    }
    return onlyAwait ? new Expr.Await(start, end(), operand) : other(start, List.of(operand));
  }

  /** Only a tuple takes in the parentheses around it. */
  final Expr parenthesized(int start, @Nullable Expr inner) {
    if (inner == null) {
      return tuple(start, List.of());
    }
    return inner instanceof Expr.Tuple bare ? tuple(start, bare.items()) : inner;
  }

  /** A list, set or dictionary, or the comprehension that fills its brackets if there is one. */
  static Expr display(@Nullable Expr comprehension, Expr literal) {
    return comprehension instanceof Expr.Comprehension c
        ? new Expr.Comprehension(
            literal.start(), literal.end(), c.clauses(), c.conditions(), c.result(), c.dict())
        : literal;
  }

  /** A name in a pattern captures, unless it has dots or is a constant. */
  final Expr capture(Expr dotted) {
    boolean captures = dotted instanceof Expr.Name name && !NO_CAPTURE.contains(name.id());
    return captures ? dotted : other(dotted.start(), List.of());
  }

  static void evaluate(List<Stmt> out, Expr value) {
    if (!(value instanceof Expr.Str || value instanceof Expr.Dots)) {
      out.add(new Stmt.Evaluate(value));
    }
  }

  /** "except A, b" binds b in Python 2 and catches it in 3.14, where it would be capitalized. */
  static void catchAfterComma(List<Stmt> out, Expr types) {
    if (types instanceof Expr.Tuple pair
        && pair.items().size() == 2
        && pair.end() == pair.items().get(1).end()
        && pair.items().get(1) instanceof Expr.Name name
        && Character.isLowerCase(name.id().charAt(0))) {
      out.add(new Stmt.Catch(name, pair.items().get(0)));
    }
  }

  /** The type in the comment after the last token. */
  final @Nullable Expr typeComment() {
    return feed.tokenizer.typeComments.after(end());
  }

  /** After the colon of a for or with, a type comment annotates its targets. */
  final void annotate(List<Stmt> out, List<Expr> targets) {
    Expr type = typeComment();
    if (type != null) {
      Expr all = new Expr.Tuple(feed.lastStart(), feed.lastStart(), targets);
      out.add(new Stmt.Annotate(targets.size() == 1 ? targets.get(0) : all, type));
    }
  }
}
