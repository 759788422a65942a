package org.callablecensus.extractors.syntax;

/** Decides, by looking ahead, the words that are keywords only in some places or versions. */
final class SoftKeywords {
  private SoftKeywords() {}

  /** Whether a line that starts with "match" ends with a colon, as no other that starts so does. */
  static boolean isMatch(Tokens tokens) {
    if (tokens.peek(1) == Token.ASSIGN || tokens.peek(1) == Token.DOT) {
      return false;
    }
    int end = 1;
    while (tokens.peek(end) != Token.NEWLINE && tokens.peek(end) != Token.EOF) {
      end++;
    }
    return end > 2 && tokens.peek(end - 1) == Token.COLON;
  }

  /** Whether a parenthesis opens with-items; without "as", a tuple serves as well. */
  static boolean opensWithItems(Tokens tokens) {
    return tokens.type == Token.LPAR && bracketHolds(tokens, 1, Token.AS);
  }

  /** Whether what follows the next token could not continue an expression after a name. */
  static boolean operandFollows(Tokens tokens) {
    return switch (tokens.peek(1)) {
      case Token.NAME,
          Token.AWAIT,
          Token.NUMBER,
          Token.STRING,
          Token.FORMAT_START,
          Token.LBRACE,
          Token.ELLIPSIS,
          Token.TILDE,
          Token.LAMBDA ->
          true;
      case Token.ASYNC -> tokens.peek(2) != Token.FOR;
      case Token.NOT -> tokens.peek(2) != Token.IN;
      case Token.LPAR -> tokens.peek(2) == Token.YIELD;
      case Token.LBRACK -> tokens.peek(2) == Token.RBRACK || bracketHolds(tokens, 2, Token.FOR);
      default -> false;
    };
  }

  /** Whether a token stands directly in the bracket whose content starts at a distance. */
  private static boolean bracketHolds(Tokens tokens, int from, int wanted) {
    for (int distance = from, depth = 0; depth >= 0; distance++) {
      int type = tokens.peek(distance);
      switch (type) {
        case Token.LPAR, Token.LBRACK, Token.LBRACE -> depth++;
        case Token.RPAR, Token.RBRACK, Token.RBRACE -> depth--;
        default -> {
          if (type == wanted && depth == 0) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
