package org.callablecensus.extractors.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Runs the parser for arrow syntaxes, which stops at the first mistake. */
final class ArrowSyntax extends DefaultErrorStrategy {
  private final RewrittenSource text;

  private ArrowSyntax(RewrittenSource text) {
    this.text = text;
  }

  /**
   * The type in a range of tokens. The tree's tokens have the indexes that they have in the text.
   */
  static ArrowParser.TypeContext parse(RewrittenSource text, int from, int to) {
    ArrowSyntax syntax = new ArrowSyntax(text);
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < to; at++) {
      tokens.add(new CommonToken(at < from ? ArrowParser.NAME : syntax.typeInGrammar(at)));
    }
    tokens.add(new CommonToken(Token.EOF));
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(tokens));
    ArrowParser parser = new ArrowParser(stream);
    parser.setErrorHandler(syntax);
    parser.text = text;
    stream.seek(from);
    return parser.whole().type();
  }

  private int typeInGrammar(int at) {
    return switch (text.type(at)) {
      case ArrowParser.LPAR ->
          opensParameters(at) ? ArrowParser.PARAMETERS_START : ArrowParser.LPAR;
      case ArrowParser.ASYNC -> opensParameters(at + 1) ? ArrowParser.ASYNC : ArrowParser.NAME;
      case ArrowParser.COMMA ->
          at > 0 && opensParameters(at - 1) ? ArrowParser.DOUBLED : ArrowParser.COMMA;
      default -> text.type(at);
    };
  }

  private boolean opensParameters(int at) {
    return text.type(at) == ArrowParser.LPAR && text.type(text.after(at)) == ArrowParser.ARROW;
  }

  @Override
  public void sync(Parser parser) {}

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    throw text.unexpected(e.getOffendingToken().getTokenIndex());
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw text.unexpected(parser.getCurrentToken().getTokenIndex());
  }
}
