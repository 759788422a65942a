package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Hands the tokenizer's tokens to ANTLR as types and offsets, with no object for each. It cannot
 * rewind, so a change to the grammar that needs prediction fails in the first test.
 */
final class TokenFeed implements TokenStream {
  final SourceText source;
  final Tokenizer tokenizer;
  private final TokenWindow window;

  /** The next token's index in the window, which also holds the last one that was taken. */
  private int at = 1;

  /** The type of the next token, which {@link SoftKeywords} may change. */
  int type;

  int lastType = PythonParser.NEWLINE;

  TokenFeed(Tokenizer tokenizer) {
    this.source = tokenizer.source;
    this.tokenizer = tokenizer;
    this.window = new TokenWindow(source.length());
    window.add(lastType, 0, 0, 0);
    type = scanned(0);
  }

  @Override
  public void consume() {
    lastType = type;
    type = ++at < window.size() ? window.type(at) : scanned(0);
  }

  @Override
  public int LA(int one) {
    return type;
  }

  /** The type that the tokenizer gave a later token; 0 is the next. */
  int peek(int distance) {
    int found = scanned(distance);
    if (found == PythonParser.MISTAKE) {
      throw tokenizer.mistake();
    }
    return found;
  }

  private int scanned(int distance) {
    while (at + distance >= window.size()) {
      window.slideTo(at - 1);
      at = 1;
      tokenizer.fill(window);
    }
    return window.type(at + distance);
  }

  int nextStart() {
    return window.start(at);
  }

  int lastStart() {
    return window.start(at - 1);
  }

  int lastEnd() {
    return window.end(at - 1);
  }

  /** The next token, which must be a word, normalized as Python does it. */
  String nextWord() {
    return tokenizer.identifiers.name(window.name(at));
  }

  Expr.Name lastName() {
    return new Expr.Name(lastStart(), lastEnd(), tokenizer.identifiers.name(window.name(at - 1)));
  }

  /** The mistake of a text whose next token cannot stand where it does. */
  SourceError unexpected() {
    return type == PythonParser.MISTAKE
        ? tokenizer.mistake()
        : SourceError.unexpected(source, type, nextStart(), window.end(at));
  }

  @Override
  public @Nullable Token LT(int distance) {
    return null;
  }

  @Override
  public Token get(int index) {
    throw forwardOnly();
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
  public String getSourceName() {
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
