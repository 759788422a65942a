package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;

/**
 * Parses what joins operands: commas, lambdas, conditionals and operators. A chain of operators is
 * flat, since precedence matters only for "or", "and", "|" and "+".
 */
final class ExpressionParser {
  /** The items of nested lists gather on this stack, so that each list is made at its size. */
  final List<Expr> items = new ArrayList<>();

  final PrimaryParser primaries;
  private final Tokens tokens;
  private int depth;

  /** Inside an async def, "await" is never a name. */
  boolean inAsync;

  /** It has met syntax that only Python 2 accepts. */
  boolean python2;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
    this.primaries = new PrimaryParser(tokens, this);
  }

  /** What may stand on either side of an assignment. */
  Expr value() {
    return tokens.type == Token.YIELD ? yielded() : expressions();
  }

  Expr yielded() {
    int start = tokens.start;
    tokens.advance();
    boolean from = tokens.accept(Token.FROM);
    Expr value = from || Token.startsExpression(tokens.type) ? expressions() : null;
    return new Expr.Yield(start, tokens.end, value, from);
  }

  /** One expression, or a tuple with no parentheses. */
  Expr expressions() {
    int start = tokens.start;
    Expr first = starred();
    return tokens.type == Token.COMMA ? tuple(start, first) : first;
  }

  Expr tuple(int start, Expr first) {
    List<Expr> all = restAfter(first);
    return new Expr.Tuple(start, tokens.end, all);
  }

  /** An item, and those that follow it after commas. */
  List<Expr> restAfter(Expr first) {
    int mark = items.size();
    items.add(first);
    while (tokens.moreItems()) {
      items.add(starred());
    }
    return takeFrom(items, mark);
  }

  /** What a "for" binds, which ends before "in". */
  Expr targets() {
    int start = tokens.start;
    Expr first = target();
    if (tokens.type != Token.COMMA) {
      return first;
    }
    int mark = items.size();
    items.add(first);
    while (tokens.moreItems()) {
      items.add(target());
    }
    return new Expr.Tuple(start, tokens.end, takeFrom(items, mark));
  }

  Expr target() {
    int start = tokens.start;
    boolean star = tokens.accept(Token.STAR);
    Expr target = primaries.primary();
    return star ? new Expr.Starred(start, tokens.end, target) : target;
  }

  Expr starred() {
    if (tokens.type != Token.STAR) {
      return expression();
    }
    int start = tokens.start;
    tokens.advance();
    Expr value = expression();
    return new Expr.Starred(start, tokens.end, value);
  }

  Expr expression() {
    if (tokens.type == Token.LAMBDA) {
      return lambda(true);
    }
    int start = tokens.start;
    Expr first = chain();
    if (tokens.type == Token.IF) {
      tokens.advance();
      Expr test = chain();
      tokens.expect(Token.ELSE);
      Expr otherwise = nested(true);
      return new Expr.Choice(start, tokens.end, List.of(first, otherwise), List.of(test));
    } else if (tokens.type == Token.WALRUS) {
      tokens.advance();
      Expr value = nested(true);
      return new Expr.Walrus(first.start(), tokens.end, requireName(first, ":="), value);
    }
    return first;
  }

  /** Where a following "if" belongs to a comprehension. */
  Expr unconditional() {
    return tokens.type == Token.LAMBDA ? lambda(false) : chain();
  }

  /** Brackets have a limit of their own; this bounds what nests without them. */
  Expr nested(boolean conditional) {
    if (++depth > Limits.EXPRESSIONS) {
      throw SourceError.tooDeep(
          tokens.source, tokens.end, Limits.EXPRESSIONS, "nested expressions");
    }
    Expr nested = conditional ? expression() : unconditional();
    depth--;
    return nested;
  }

  private Expr lambda(boolean conditional) {
    int start = tokens.start;
    tokens.advance();
    List<Param> params = new ParameterParser(tokens, this).until(Token.COLON);
    Expr body = nested(conditional);
    return new Expr.Lambda(start, tokens.end, params, body);
  }

  private Expr chain() {
    int start = tokens.start;
    Expr first = operand();
    return Token.isOperator(tokens.type) ? operators(start, first) : first;
  }

  /** The value of "a and b or c" is b or c: an operand that no other operator takes first. */
  private Expr operators(int start, Expr first) {
    int mark = items.size();
    List<Expr> outcomes = null;
    Expr last = first;
    int only = tokens.type;
    int before = Token.OR;
    while (true) {
      int after = tokens.type;
      boolean more = Token.isOperator(after);
      if ((before == Token.OR || before == Token.AND) && (after == Token.OR || !more)) {
        outcomes = outcomes == null ? new ArrayList<>() : outcomes;
        outcomes.add(last);
      } else {
        items.add(last);
      }
      if (!more) {
        break;
      }
      only = after == only ? only : Token.OPERATOR;
      before = after;
      tokens.advance();
      if (after == Token.NOT) {
        tokens.expect(Token.IN);
      }
      last = operand();
    }
    List<Expr> operands = takeFrom(items, mark);
    if (outcomes != null) {
      return new Expr.Choice(start, tokens.end, outcomes, operands);
    }
    return switch (only) {
      case Token.PIPE -> new Expr.Union(start, tokens.end, operands);
      case Token.PLUS -> new Expr.Sum(start, tokens.end, operands);
      default -> new Expr.Other(start, tokens.end, operands);
    };
  }

  private Expr operand() {
    return tokens.type == Token.NAME || !isPrefix() ? primaries.primary() : unary();
  }

  private boolean isPrefix() {
    return switch (tokens.type) {
      case Token.NOT, Token.PLUS, Token.MINUS, Token.TILDE -> true;
      case Token.AWAIT -> inAsync || SoftKeywords.operandFollows(tokens);
      default -> false;
    };
  }

  private Expr unary() {
    int start = tokens.start;
    boolean awaits = true;
    while (isPrefix()) {
      awaits &= tokens.type == Token.AWAIT;
      tokens.advance();
    }
    Expr value = primaries.primary();
    if (value instanceof Expr.Numeral) {
      return new Expr.Numeral(start, tokens.end);
    }
    return awaits
        ? new Expr.Await(start, tokens.end, value)
        : new Expr.Other(start, tokens.end, List.of(value));
  }

  Expr.Name requireName(Expr target, String operator) {
    if (target instanceof Expr.Name name) {
      return name;
    }
    throw SourceError.syntax(
        tokens.source, target.start(), "only a name can stand before this '" + operator + "'");
  }

  /** Removes the items from an index on, and returns them. */
  static <T> List<T> takeFrom(List<T> stack, int index) {
    List<T> top = stack.subList(index, stack.size());
    List<T> taken = List.copyOf(top);
    top.clear();
    return taken;
  }
}
