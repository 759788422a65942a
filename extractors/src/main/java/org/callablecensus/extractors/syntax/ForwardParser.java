package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of our ANTLR parsers. It reads from a {@link TokenFeed}, builds no parse tree, and stops
 * at the first mistake.
 */
abstract class ForwardParser extends Parser {
  final TokenFeed feed;
  final SoftKeywords soft;

  ForwardParser(TokenStream input) {
    super(input);
    feed = (TokenFeed) input;
    soft = new SoftKeywords(feed);
    soft.atToken();
    _errHandler = new StopAtFirstMistake();
  }

  @Override
  public final @Nullable Token match(int type) {
    if (feed.type != type) {
      throw feed.unexpected();
    }
    return consume();
  }

  @Override
  public final @Nullable Token consume() {
    feed.consume();
    soft.atToken();
    return null;
  }

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    ((RuleSpan) context).from = feed.nextStart();
  }

  @Override
  public final void enterOuterAlt(ParserRuleContext context, int alternative) {}

  @Override
  public final void exitRule() {}

  private final class StopAtFirstMistake extends DefaultErrorStrategy {
    @Override
    public void sync(Parser parser) {}

    @Override
    public void reportMatch(Parser parser) {}

    @Override
    public void reportError(Parser parser, RecognitionException e) {
      throw feed.unexpected();
    }

    @Override
    public Token recoverInline(Parser parser) {
      throw feed.unexpected();
    }
  }
}
