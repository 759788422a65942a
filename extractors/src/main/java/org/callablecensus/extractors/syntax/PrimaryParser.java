package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;

/** Parses an atom, and the attributes, calls and subscripts that follow it. */
final class PrimaryParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final DisplayParser displays;
  private final List<Expr> items;
  private final List<Argument> arguments = new ArrayList<>();

  /** How many calls it has parsed. */
  int calls;

  PrimaryParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.items = expressions.items;
    this.displays = new DisplayParser(tokens, expressions);
  }

  Expr primary() {
    int start = tokens.start;
    Expr value = Token.isName(tokens.type) ? tokens.takeName() : atom(start);
    for (int trailers = 0; trailers <= Limits.TRAILERS; trailers++) {
      if (tokens.type == Token.DOT) {
        tokens.advance();
        Expr.Name name = tokens.takeName();
        value = new Expr.Attribute(start, tokens.end, value, name);
      } else if (tokens.type == Token.LPAR) {
        List<Argument> given = arguments();
        value = new Expr.Call(start, tokens.end, value, given, calls++);
      } else if (tokens.type == Token.LBRACK) {
        List<Expr> indexes = subscript();
        value = new Expr.Subscript(start, tokens.end, value, indexes);
      } else {
        return value;
      }
    }
    throw SourceError.tooDeep(
        tokens.source,
        tokens.end,
        Limits.TRAILERS,
        "attributes, calls and subscripts in one chain");
  }

  private Expr atom(int start) {
    switch (tokens.type) {
      case Token.NUMBER -> {
        tokens.advance();
        return new Expr.Numeral(start, tokens.end);
      }
      case Token.ELLIPSIS -> {
        tokens.advance();
        return new Expr.Dots(start, tokens.end);
      }
      case Token.BACKQUOTE -> {
        tokens.advance();
        expressions.python2 = true;
        Expr shown = expressions.nested(true);
        List<Expr> all = expressions.restAfter(shown);
        tokens.expect(Token.BACKQUOTE);
        return new Expr.Other(start, tokens.end, all);
      }
      case Token.STRING, Token.FORMAT_START -> {
        return strings();
      }
      default -> {
        return displays.bracketed();
      }
    }
  }

  Expr strings() {
    int start = tokens.start;
    int mark = items.size();
    boolean formatted = false;
    while (true) {
      if (tokens.accept(Token.FORMAT_START)) {
        formatted = true;
        while (tokens.accept(Token.FIELD_START)) {
          items.add(displays.group());
          tokens.expect(Token.FIELD_END);
        }
        tokens.expect(Token.FORMAT_END);
      } else if (!tokens.accept(Token.STRING)) {
        return formatted
            ? new Expr.Other(start, tokens.end, ExpressionParser.takeFrom(items, mark))
            : new Expr.Str(start, tokens.end);
      }
    }
  }

  List<Argument> arguments() {
    tokens.advance();
    int mark = arguments.size();
    while (tokens.type != Token.RPAR) {
      Argument argument = argument();
      if (arguments.size() == mark && displays.atComprehension()) {
        Expr result = argument.value();
        arguments.add(Argument.positional(displays.comprehension(result.start(), result, false)));
        break;
      }
      arguments.add(argument);
      if (!tokens.accept(Token.COMMA)) {
        break;
      }
    }
    tokens.expect(Token.RPAR);
    return ExpressionParser.takeFrom(arguments, mark);
  }

  private Argument argument() {
    int start = tokens.start;
    int stars = tokens.accept(Token.STAR) ? 1 : tokens.accept(Token.DOUBLE_STAR) ? 2 : 0;
    Expr value = expressions.expression();
    if (stars == 0 && tokens.accept(Token.ASSIGN)) {
      String keyword = expressions.requireName(value, "=").id();
      return new Argument(start, 0, keyword, expressions.expression());
    }
    return new Argument(start, stars, null, value);
  }

  private List<Expr> subscript() {
    tokens.advance();
    int mark = items.size();
    do {
      items.add(index());
    } while (tokens.accept(Token.COMMA) && tokens.type != Token.RBRACK);
    tokens.expect(Token.RBRACK);
    return ExpressionParser.takeFrom(items, mark);
  }

  private Expr index() {
    int start = tokens.start;
    int mark = items.size();
    if (tokens.type != Token.COLON) {
      Expr first = expressions.starred();
      if (tokens.type != Token.COLON) {
        return first;
      }
      items.add(first);
    }
    for (int colons = 0; colons < 2 && tokens.accept(Token.COLON); colons++) {
      if (Token.startsExpression(tokens.type)) {
        items.add(expressions.expression());
      }
    }
    return new Expr.Slice(start, tokens.end, ExpressionParser.takeFrom(items, mark));
  }
}
