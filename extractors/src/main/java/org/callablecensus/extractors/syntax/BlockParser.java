package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Stmt;

/**
 * Parses blocks and compound statements. Since control flow decides next to nothing here, a
 * compound statement just adds its parts to the enclosing list.
 */
final class BlockParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final LineParser lines;
  private final DefinitionParser definitions;

  /** Where the innermost branch of an if, try or match starts; 0 outside any. */
  int branch;

  BlockParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.lines = new LineParser(tokens, expressions);
    this.definitions = new DefinitionParser(tokens, expressions, this);
  }

  List<Stmt> file() {
    List<Stmt> body = new ArrayList<>();
    while (tokens.type != Token.EOF) {
      statement(body);
    }
    return body;
  }

  /** What follows a colon. */
  void suite(List<Stmt> out) {
    if (!tokens.accept(Token.NEWLINE)) {
      lines.line(out);
      return;
    }
    tokens.expect(Token.INDENT);
    do {
      statement(out);
    } while (!tokens.accept(Token.DEDENT));
  }

  private void statement(List<Stmt> out) {
    switch (tokens.type) {
      case Token.IF, Token.WHILE -> conditional(out);
      case Token.FOR -> forLoop(out);
      case Token.WITH -> with(out);
      case Token.TRY -> attempt(out);
      case Token.AT, Token.DEF, Token.CLASS -> out.add(definitions.definition());
      case Token.ASYNC -> {
        int next = tokens.peek(1);
        if (next == Token.FOR || next == Token.WITH) {
          tokens.advance();
          statement(out);
        } else if (next == Token.DEF) {
          out.add(definitions.definition());
        } else {
          lines.line(out);
        }
      }
      default -> {
        if (isWord("match") && SoftKeywords.isMatch(tokens)) {
          match(out);
        } else {
          lines.line(out);
        }
      }
    }
  }

  private boolean isWord(String word) {
    return tokens.type == Token.NAME && tokens.word().equals(word);
  }

  private void branch(List<Stmt> out) {
    int outer = branch;
    tokens.expect(Token.COLON);
    branch = tokens.end;
    suite(out);
    branch = outer;
  }

  private void optionalBranch(int keyword, List<Stmt> out) {
    if (tokens.accept(keyword)) {
      branch(out);
    }
  }

  private void conditional(List<Stmt> out) {
    boolean loop = tokens.type == Token.WHILE;
    do {
      tokens.advance();
      LineParser.evaluate(out, expressions.expression());
      branch(out);
    } while (!loop && tokens.type == Token.ELIF);
    optionalBranch(Token.ELSE, out);
  }

  private void forLoop(List<Stmt> out) {
    tokens.advance();
    Expr target = expressions.targets();
    tokens.expect(Token.IN);
    Expr iterable = expressions.expressions();
    LineParser.evaluate(out, iterable);
    colonAfter(target, out);
    int place = out.size();
    out.add(new Stmt.Loop(target, iterable, tokens.end));
    suite(out);
    out.set(place, new Stmt.Loop(target, iterable, tokens.end));
    optionalBranch(Token.ELSE, out);
  }

  private void with(List<Stmt> out) {
    tokens.advance();
    boolean bracketed = SoftKeywords.opensWithItems(tokens) && tokens.accept(Token.LPAR);
    List<Expr> bound = new ArrayList<>();
    do {
      Expr manager = expressions.expression();
      LineParser.evaluate(out, manager);
      if (tokens.accept(Token.AS)) {
        bound.add(expressions.target());
        out.add(new Stmt.Enter(bound.get(bound.size() - 1), manager));
      }
    } while (tokens.moreItems());
    if (bracketed) {
      tokens.expect(Token.RPAR);
    }
    colonAfter(
        bound.size() == 1 ? bound.get(0) : new Expr.Tuple(tokens.end, tokens.end, bound), out);
    suite(out);
  }

  /** Takes the colon of a for or with, and the type comment that may annotate its targets. */
  private void colonAfter(Expr target, List<Stmt> out) {
    tokens.expect(Token.COLON);
    Expr annotation = tokens.tokenizer.typeComments.after(tokens.end);
    if (annotation != null) {
      out.add(new Stmt.Annotate(target, annotation));
    }
  }

  private void attempt(List<Stmt> out) {
    optionalBranch(Token.TRY, out);
    while (tokens.accept(Token.EXCEPT)) {
      if (tokens.type != Token.COLON) {
        handler(out);
      }
      branch(out);
    }
    optionalBranch(Token.ELSE, out);
    optionalBranch(Token.FINALLY, out);
  }

  /**
   * "except*" reads as a starred expression. "except A, b" binds b in Python 2 and catches it in
   * 3.14, where it would be capitalized.
   */
  private void handler(List<Stmt> out) {
    Expr types = expressions.expressions();
    LineParser.evaluate(out, types);
    if (tokens.accept(Token.AS)) {
      out.add(new Stmt.Catch(expressions.target(), types));
    } else if (types instanceof Expr.Tuple pair
        && pair.items().size() == 2
        && pair.end() == pair.items().get(1).end()
        && pair.items().get(1) instanceof Expr.Name name
        && Character.isLowerCase(name.id().charAt(0))) {
      out.add(new Stmt.Catch(name, pair.items().get(0)));
    }
  }

  private void match(List<Stmt> out) {
    tokens.advance();
    Expr subject = expressions.expressions();
    LineParser.evaluate(out, subject);
    tokens.expect(Token.COLON);
    tokens.expect(Token.NEWLINE);
    tokens.expect(Token.INDENT);
    PatternParser patterns = new PatternParser(tokens, expressions.primaries);
    do {
      if (!isWord("case")) {
        throw tokens.unexpected();
      }
      tokens.advance();
      out.add(new Stmt.Case(patterns.patterns(), subject));
      if (tokens.accept(Token.IF)) {
        LineParser.evaluate(out, expressions.expression());
      }
      branch(out);
    } while (!tokens.accept(Token.DEDENT));
  }
}
