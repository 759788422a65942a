package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.callablecensus.extractors.tokens.TokenCounter;
import org.callablecensus.extractors.tree.Source;
import org.jspecify.annotations.Nullable;

/**
 * Hands tokens to ANTLR, keeping only the last and the next. It cannot rewind, so a change to the
 * grammar that needs prediction fails in the first test.
 */
final class TokenFeed implements TokenStream {
  final Source source;
  final SoftKeywords tokens;
  Lexeme last;
  Lexeme next;
  private long footprint;
  private final @Nullable TokenCounter counter;

  TokenFeed(Source source, boolean fragment) {
    this(source, fragment, null);
  }

  TokenFeed(Source source, boolean fragment, @Nullable TokenCounter counter) {
    this.counter = counter;
    this.source = source;
    this.tokens = new SoftKeywords(new Tokenizer(source, fragment));
    this.next = tokens.next();
    this.last = next;
  }

  @Override
  public void consume() {
    if (counter != null) {
      count(counter);
    }
    last = next;
    next = tokens.next();
    footprint += Footprint.of(last);
    if (footprint > Footprint.BUDGET) {
      throw Footprint.exceeded(source, last.start);
    }
  }

  private void count(TokenCounter counter) {
    switch (next.type) {
      case PythonParser.NAME -> counter.identifier(next.name().hashCode());
      case PythonParser.NUMBER -> counter.number(source.bytes(), next.start, next.end);
      case PythonParser.STRING -> counter.string(source.bytes(), next.start, next.end);
      case PythonParser.FIELD_START, PythonParser.FORMAT_END ->
          counter.text(source.bytes(), last.end, next.start);
      default -> {}
    }
  }

  @Override
  public Lexeme LT(int k) {
    return k > 0 ? next : last;
  }

  @Override
  public int LA(int k) {
    return LT(k).type;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public int mark() {
    throw forwardOnly();
  }

  @Override
  public void release(int marker) {
    throw forwardOnly();
  }

  @Override
  public int index() {
    throw forwardOnly();
  }

  @Override
  public void seek(int index) {
    throw forwardOnly();
  }

  @Override
  public int size() {
    throw forwardOnly();
  }

  @Override
  public Token get(int index) {
    throw forwardOnly();
  }

  @Override
  public TokenSource getTokenSource() {
    throw forwardOnly();
  }

  @Override
  public String getText() {
    throw forwardOnly();
  }

  @Override
  public String getText(Interval interval) {
    throw forwardOnly();
  }

  @Override
  public String getText(RuleContext context) {
    throw forwardOnly();
  }

  @Override
  public String getText(Token start, Token stop) {
    throw forwardOnly();
  }

  private static UnsupportedOperationException forwardOnly() {
    return new UnsupportedOperationException("the grammar must stay LL(1)");
  }
}
