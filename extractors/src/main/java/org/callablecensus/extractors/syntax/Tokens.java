package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;

/** The parser's place in a source: the next token, and as many after it as it asks for. */
final class Tokens {
  private static final int MAX_WINDOW = 512;

  final SourceText source;
  final Tokenizer tokenizer;
  private final TokenWindow window;
  private int at;

  /** The type of the next token. */
  int type;

  /** Where the next token starts. */
  int start;

  /** Where the last token that was taken ends. */
  int end;

  Tokens(Tokenizer tokenizer) {
    this.source = tokenizer.source;
    this.tokenizer = tokenizer;
    this.window = new TokenWindow(Math.min(source.length() / 2 + 4, MAX_WINDOW));
    load();
  }

  void advance() {
    int[] data = window.data;
    int next = at + TokenWindow.WIDTH;
    end = data[at + TokenWindow.END];
    at = next;
    if (next < window.size) {
      type = data[next];
      start = data[next + TokenWindow.START];
    } else {
      load();
    }
  }

  private void load() {
    refill();
    type = window.data[at];
    start = window.data[at + TokenWindow.START];
  }

  private void refill() {
    window.slideTo(at);
    at = 0;
    tokenizer.fill(window);
  }

  /** The type of a later token; 0 is the next. */
  int peek(int distance) {
    while (at + distance * TokenWindow.WIDTH >= window.size) {
      refill();
    }
    int found = window.data[at + distance * TokenWindow.WIDTH];
    if (found == Token.MISTAKE) {
      throw tokenizer.mistake();
    }
    return found;
  }

  boolean accept(int wanted) {
    if (type != wanted) {
      return false;
    }
    advance();
    return true;
  }

  void expect(int wanted) {
    if (type != wanted) {
      throw unexpected();
    }
    advance();
  }

  /** Takes a comma if there is one, and tells whether an expression follows it. */
  boolean moreItems() {
    return accept(Token.COMMA) && Token.startsExpression(type);
  }

  /** The next token, which must be a name, normalized as Python does it. */
  String word() {
    return tokenizer.identifiers.name(window.data[at + TokenWindow.NAME]);
  }

  String takeWord() {
    if (!Token.isName(type)) {
      throw unexpected();
    }
    String word = word();
    advance();
    return word;
  }

  Expr.Name takeName() {
    int from = start;
    String word = takeWord();
    return new Expr.Name(from, end, word);
  }

  SourceError unexpected() {
    if (type == Token.MISTAKE) {
      return tokenizer.mistake();
    }
    String found =
        switch (type) {
          case Token.EOF -> "end of input";
          case Token.NEWLINE -> "end of line";
          case Token.INDENT -> "indentation";
          case Token.DEDENT -> "end of block";
          case Token.STRING, Token.FORMAT_START -> "string";
          default ->
              "'"
                  + Folding.shorten(source.text(start, window.data[at + TokenWindow.END]), 40)
                  + "'";
        };
    return SourceError.syntax(source, start, "unexpected " + found);
  }
}
