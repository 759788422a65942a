package org.callablecensus.extractors.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A token: a type and a span of bytes. Lines and columns are worked out only when asked for. */
final class Lexeme implements Token {
  /** A name or backquote whose type depends on its neighbours. The parser never sees it. */
  static final int UNDECIDED = 0;

  int type;
  final int start;
  final int end;
  private final String name;

  /** Where the type starts in a type comment that follows; 0 if none does. */
  int typeComment;

  Lexeme(int type, int start, int end, String name) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.name = name;
  }

  /** The identifier, normalized as Python does it; empty for other tokens. */
  String name() {
    return name;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public String getText() {
    return name;
  }

  @Override
  public int getStartIndex() {
    return start;
  }

  @Override
  public int getStopIndex() {
    return end - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getLine() {
    return 0;
  }

  @Override
  public int getCharPositionInLine() {
    return -1;
  }

  @Override
  public int getTokenIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
