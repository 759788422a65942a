package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;

/** Parses what brackets enclose: tuples, lists, sets, dictionaries and comprehensions. */
final class DisplayParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Expr> items;

  DisplayParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.items = expressions.items;
  }

  Expr bracketed() {
    int start = tokens.start;
    if (tokens.accept(Token.LPAR)) {
      Expr inner = tokens.type == Token.RPAR ? null : group();
      tokens.expect(Token.RPAR);
      if (inner == null) {
        return new Expr.Tuple(start, tokens.end, List.of());
      }
      return inner instanceof Expr.Tuple bare
          ? new Expr.Tuple(start, tokens.end, bare.items())
          : inner;
    } else if (tokens.accept(Token.LBRACK)) {
      return list(start);
    }
    tokens.expect(Token.LBRACE);
    return braces(start);
  }

  /** What may stand between parentheses, or in a replacement field. */
  Expr group() {
    if (tokens.type == Token.YIELD) {
      return expressions.yielded();
    }
    int start = tokens.start;
    Expr first = expressions.starred();
    if (tokens.type == Token.COMMA) {
      return expressions.tuple(start, first);
    }
    return atComprehension() ? comprehension(first.start(), first, false) : first;
  }

  private Expr list(int start) {
    List<Expr> all = List.of();
    if (tokens.type != Token.RBRACK) {
      Expr first = expressions.starred();
      if (atComprehension()) {
        return closed(comprehension(start, first, false), Token.RBRACK);
      }
      all = expressions.restAfter(first);
    }
    tokens.expect(Token.RBRACK);
    return new Expr.ListOf(start, tokens.end, all);
  }

  private Expr braces(int start) {
    int mark = items.size();
    boolean dict = tokens.type == Token.RBRACE;
    while (tokens.type != Token.RBRACE) {
      int from = tokens.start;
      Expr entry;
      if (tokens.accept(Token.DOUBLE_STAR)) {
        Expr spread = expressions.expression();
        entry = new Expr.Starred(from, tokens.end, spread);
        dict = true;
      } else {
        entry = expressions.starred();
        if (tokens.accept(Token.COLON)) {
          List<Expr> pair = List.of(entry, expressions.expression());
          entry = new Expr.Tuple(from, tokens.end, pair);
          dict = true;
        }
      }
      if (items.size() == mark && atComprehension()) {
        return closed(comprehension(start, entry, dict), Token.RBRACE);
      }
      items.add(entry);
      if (!tokens.accept(Token.COMMA)) {
        break;
      }
    }
    tokens.expect(Token.RBRACE);
    return new Expr.Braces(start, tokens.end, ExpressionParser.takeFrom(items, mark), dict);
  }

  private Expr closed(Expr.Comprehension open, int bracket) {
    tokens.expect(bracket);
    return new Expr.Comprehension(
        open.start(), tokens.end, open.clauses(), open.conditions(), open.result(), open.dict());
  }

  boolean atComprehension() {
    return tokens.type == Token.FOR || (tokens.type == Token.ASYNC && tokens.peek(1) == Token.FOR);
  }

  Expr.Comprehension comprehension(int start, Expr result, boolean dict) {
    List<Expr.Clause> clauses = new ArrayList<>();
    int conditions = items.size();
    while (atComprehension()) {
      tokens.accept(Token.ASYNC);
      tokens.advance();
      Expr target = expressions.targets();
      tokens.expect(Token.IN);
      clauses.add(new Expr.Clause(target, iterable()));
      while (tokens.accept(Token.IF)) {
        items.add(expressions.unconditional());
      }
    }
    return new Expr.Comprehension(
        start, tokens.end, clauses, ExpressionParser.takeFrom(items, conditions), result, dict);
  }

  /** Python 2 allows a tuple with no parentheses here. */
  private Expr iterable() {
    Expr first = expressions.unconditional();
    if (tokens.type != Token.COMMA) {
      return first;
    }
    int mark = items.size();
    items.add(first);
    while (tokens.moreItems()) {
      items.add(expressions.unconditional());
    }
    return new Expr.Tuple(first.start(), tokens.end, ExpressionParser.takeFrom(items, mark));
  }
}
