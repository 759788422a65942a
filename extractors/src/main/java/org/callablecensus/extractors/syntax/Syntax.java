package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.tokens.TokenBag;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** The ways into the parser, one for each kind of text. */
public final class Syntax {
  /**
   * A parsed file.
   *
   * @param calls how many calls it has, which are numbered from 0
   * @param python2 it has syntax that only Python 2 accepts
   */
  public record Parsed(
      SourceText source, List<Stmt> body, int calls, boolean python2, TokenBag tokens) {}

  private Syntax() {}

  /** Throws {@link SourceError} at the first mistake. */
  public static Parsed file(SourceText source) {
    TokenCounter counter = new TokenCounter(source.length());
    Tokens tokens = new Tokens(new Tokenizer(source, false, counter));
    ExpressionParser expressions = new ExpressionParser(tokens);
    List<Stmt> body = new BlockParser(tokens, expressions).file();
    tokens.tokenizer.identifiers.countInto(counter);
    return new Parsed(
        source, body, expressions.primaries.calls, expressions.python2, counter.toBag());
  }

  /** The expression in a string or comment; null if it holds none. */
  public static @Nullable Expr typeExpression(SourceText source) {
    try {
      Tokens tokens = new Tokens(new Tokenizer(source, true, null));
      Expr type = new ExpressionParser(tokens).expressions();
      return tokens.type == Token.EOF ? type : null;
    } catch (SourceError e) {
      return null;
    }
  }

  /** The types of the parameters and then of the result; null if it is no signature. */
  static @Nullable List<Expr> signatureComment(SourceText source) {
    try {
      Tokens tokens = new Tokens(new Tokenizer(source, true, null));
      ExpressionParser expressions = new ExpressionParser(tokens);
      List<Expr> types = new ArrayList<>();
      tokens.expect(Token.LPAR);
      for (boolean more = true;
          more && tokens.type != Token.RPAR;
          more = tokens.accept(Token.COMMA)) {
        if (!tokens.accept(Token.STAR)) {
          tokens.accept(Token.DOUBLE_STAR);
        }
        types.add(expressions.expression());
      }
      tokens.expect(Token.RPAR);
      tokens.expect(Token.ARROW);
      types.add(expressions.expression());
      return tokens.type == Token.EOF ? types : null;
    } catch (SourceError e) {
      return null;
    }
  }
}
