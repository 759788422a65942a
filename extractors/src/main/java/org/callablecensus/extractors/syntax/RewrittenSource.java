package org.callablecensus.extractors.syntax;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.callablecensus.extractors.tree.SourceText;

/**
 * A text that is built from a source's tokens and some additions. Its places map back to the
 * source, so that errors point at what the user wrote.
 */
final class RewrittenSource {
  /** A token. Its name is empty unless it is one. */
  record Lexeme(int type, int start, int end, String name) {}

  final SourceText source;
  final List<Lexeme> tokens = new ArrayList<>();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final IntStream.Builder origins = IntStream.builder();
  private int copied;

  RewrittenSource(SourceText source) {
    this.source = source;
    addTokens(new Tokenizer(source, false, null), 0);
  }

  /** Appends the tokens between the quotes of a string, and an EOF. */
  void addTokensInside(int string) {
    Lexeme token = tokens.get(string);
    int width = Literals.isTriple(source.bytes(), token.start) ? 3 : 1;
    int start = token.start + width;
    addTokens(new Tokenizer(source.piece(start, token.end - width), true, null), start);
  }

  private void addTokens(Tokenizer tokenizer, int offset) {
    TokenFeed feed = new TokenFeed(tokenizer);
    for (boolean more = true; more; ) {
      int type = feed.peek(0);
      String name = SoftKeywords.isName(type) ? feed.nextWord() : "";
      feed.consume();
      tokens.add(new Lexeme(type, offset + feed.lastStart(), offset + feed.lastEnd(), name));
      more = type != PythonParser.EOF;
    }
  }

  int type(int index) {
    return tokens.get(index).type;
  }

  String text(int index) {
    return source.text(tokens.get(index).start, tokens.get(index).end);
  }

  /** Copies the source from where the last copy or skip ended to the end of a token. */
  void copyThrough(int index) {
    copy(tokens.get(index).end);
  }

  void copyUpTo(int index) {
    copy(tokens.get(index).start);
  }

  private void copy(int end) {
    for (; copied < end; copied++) {
      text.write(source.bytes()[copied]);
      origins.add(copied);
    }
  }

  void skipTo(int index) {
    copied = tokens.get(index).start;
  }

  void add(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      text.write(ascii.charAt(i));
      origins.add(copied);
    }
  }

  /** The index after a token, or after the bracket that it opens. */
  int after(int index) {
    int depth = 0;
    int at = index;
    do {
      depth += Brackets.change(type(at++));
    } while (depth > 0);
    return at;
  }

  /** The first token of a type in a range and outside its brackets, or else the range's end. */
  int find(int type, int from, int to) {
    int at = from;
    while (at < to && type(at) != type) {
      at = after(at);
    }
    return Math.min(at, to);
  }

  SourceError error(Token at, String reason) {
    return SourceError.syntax(source, tokens.get(at.getTokenIndex()).start, reason);
  }

  SourceError unexpected(int index) {
    Lexeme token = tokens.get(index);
    return SourceError.unexpected(source, token.type, token.start, token.end);
  }

  SourceText result() {
    return source.piece(text.toByteArray(), text.size(), origins.add(copied).build().toArray());
  }
}
