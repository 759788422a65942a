package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.callablecensus.extractors.tree.Source;

/** Stops at the first syntax error, and says what was found there. */
final class FirstError extends DefaultErrorStrategy {
  private final TokenFeed feed;

  FirstError(TokenFeed feed) {
    this.feed = feed;
  }

  @Override
  public void sync(Parser parser) {}

  @Override
  public void reportMatch(Parser parser) {}

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    throw unexpected(feed.source, feed.next);
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw unexpected(feed.source, feed.next);
  }

  static SourceError unexpected(Source source, Lexeme token) {
    String found =
        switch (token.type) {
          case PythonParser.EOF -> "end of input";
          case PythonParser.NEWLINE -> "end of line";
          case PythonParser.INDENT -> "indentation";
          case PythonParser.DEDENT -> "end of block";
          case PythonParser.STRING, PythonParser.FORMAT_START -> "string";
          default -> "'" + Folding.shorten(source.text(token.start, token.end), 40) + "'";
        };
    return SourceError.syntax(source, token.start, "unexpected " + found);
  }
}
