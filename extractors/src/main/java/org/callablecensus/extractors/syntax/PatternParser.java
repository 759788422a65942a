package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;

/** Parses the patterns of a match statement, as the expressions that {@link Stmt.Case} lists. */
final class PatternParser {
  private static final Set<String> NO_CAPTURE = Set.of("_", "None", "True", "False");

  private final Tokens tokens;
  private final PrimaryParser primaries;

  PatternParser(Tokens tokens, PrimaryParser primaries) {
    this.tokens = tokens;
    this.primaries = primaries;
  }

  /** One pattern, or a sequence with no brackets. */
  Expr patterns() {
    Expr first = pattern();
    if (tokens.type != Token.COMMA) {
      return first;
    }
    List<Expr> all = new ArrayList<>(List.of(first));
    while (tokens.moreItems()) {
      all.add(pattern());
    }
    return new Expr.Tuple(first.start(), tokens.end, all);
  }

  private Expr pattern() {
    int start = tokens.start;
    List<Expr> all = new ArrayList<>();
    do {
      all.add(alternative());
    } while (tokens.accept(Token.PIPE));
    Expr one = all.size() == 1 ? all.get(0) : new Expr.Choice(start, tokens.end, all, List.of());
    if (!tokens.accept(Token.AS)) {
      return one;
    }
    Expr.Name name = tokens.takeName();
    return new Expr.Walrus(start, tokens.end, name, one);
  }

  private Expr alternative() {
    int start = tokens.start;
    if (Token.isName(tokens.type)) {
      return named();
    } else if (tokens.accept(Token.STAR) || tokens.accept(Token.DOUBLE_STAR)) {
      Expr rest = capture(tokens.takeName());
      return new Expr.Starred(start, tokens.end, rest);
    } else if (tokens.accept(Token.LPAR)) {
      Expr inner = tokens.type == Token.RPAR ? nothing(start) : patterns();
      tokens.expect(Token.RPAR);
      return inner;
    } else if (tokens.accept(Token.LBRACK)) {
      List<Expr> all = until(Token.RBRACK, this::pattern);
      return new Expr.Tuple(start, tokens.end, all);
    } else if (tokens.accept(Token.LBRACE)) {
      List<Expr> all = until(Token.RBRACE, this::entry);
      return new Expr.Braces(start, tokens.end, all, true);
    } else if (tokens.type == Token.STRING || tokens.type == Token.FORMAT_START) {
      primaries.strings();
    } else {
      number();
      if (tokens.type == Token.PLUS || tokens.type == Token.MINUS) {
        number();
      }
    }
    return nothing(start);
  }

  private void number() {
    if (!tokens.accept(Token.MINUS)) {
      tokens.accept(Token.PLUS);
    }
    tokens.expect(Token.NUMBER);
  }

  private Expr named() {
    int start = tokens.start;
    Expr dotted = tokens.takeName();
    while (tokens.accept(Token.DOT)) {
      Expr.Name name = tokens.takeName();
      dotted = new Expr.Attribute(start, tokens.end, dotted, name);
    }
    if (tokens.accept(Token.LPAR)) {
      List<Argument> arguments = until(Token.RPAR, this::argument);
      return new Expr.Call(start, tokens.end, dotted, arguments, -1);
    }
    return dotted instanceof Expr.Name name ? capture(name) : nothing(start);
  }

  private Expr capture(Expr.Name name) {
    return NO_CAPTURE.contains(name.id()) ? nothing(name.start()) : name;
  }

  private Argument argument() {
    int start = tokens.start;
    String keyword = null;
    if (Token.isName(tokens.type) && tokens.peek(1) == Token.ASSIGN) {
      keyword = tokens.takeWord();
      tokens.advance();
    }
    return new Argument(start, 0, keyword, pattern());
  }

  /** A key captures nothing, so only the value is kept. */
  private Expr entry() {
    Expr first = pattern();
    return tokens.accept(Token.COLON) ? pattern() : first;
  }

  private <T> List<T> until(int closer, Supplier<T> item) {
    List<T> all = new ArrayList<>();
    while (tokens.type != closer) {
      all.add(item.get());
      if (!tokens.accept(Token.COMMA)) {
        break;
      }
    }
    tokens.expect(closer);
    return all;
  }

  private Expr nothing(int start) {
    return new Expr.Other(start, tokens.end, List.of());
  }
}
