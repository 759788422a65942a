package org.callablecensus.extractors.syntax;

import static org.callablecensus.extractors.syntax.PythonParser.*;

/**
 * Decides, by looking ahead, the tokens that mean different things in different places or versions
 * of Python. Each "at" method may change the type of the next token.
 */
final class SoftKeywords {
  private final TokenFeed feed;

  /** How many async defs are open. Inside one, "await" is always a keyword. */
  private int asyncFunctions;

  SoftKeywords(TokenFeed feed) {
    this.feed = feed;
  }

  /** Before Python 3.7 "async" and "await" could be names. */
  void atToken() {
    if (feed.type == ASYNC || feed.type == AWAIT || feed.type == BACKQUOTE) {
      feed.type = decide(feed.type);
    }
  }

  private int decide(int type) {
    if (type == BACKQUOTE) {
      return afterOperand() ? CLOSING_BACKQUOTE : BACKQUOTE;
    } else if (type == AWAIT) {
      return feed.lastType != DOT && (asyncFunctions > 0 || operandFollows()) ? AWAIT : NAME;
    }
    int next = feed.peek(1);
    boolean startsLine =
        feed.lastType == NEWLINE || feed.lastType == INDENT || feed.lastType == DEDENT;
    boolean statement = startsLine && (next == DEF || next == FOR || next == WITH);
    return statement || (next == FOR && afterOperand()) ? ASYNC : NAME;
  }

  void enterFunction(boolean async) {
    asyncFunctions += async ? 1 : 0;
  }

  /** The token after the body was decided as if it stood inside. */
  void leaveFunction(boolean async) {
    asyncFunctions -= async ? 1 : 0;
    atToken();
  }

  /** A match statement's line ends with a colon, as no other that starts with a name does. */
  void atStatement() {
    if (isWord("match") && feed.peek(1) != ASSIGN && feed.peek(1) != DOT) {
      int end = 1;
      while (feed.peek(end) != NEWLINE && feed.peek(end) != EOF) {
        end++;
      }
      changeIf(end > 2 && feed.peek(end - 1) == COLON, MATCH);
    }
  }

  void atSimpleStatement() {
    if (feed.type != NAME || feed.peek(1) == DOT || feed.peek(1) == ASSIGN) {
      return;
    }
    int next = feed.peek(1);
    switch (feed.nextWord()) {
      case "lazy" -> changeIf(next == IMPORT || next == FROM, LAZY);
      case "type" -> changeIf(operandFollows(), TYPE);
      case "nonlocal" -> changeIf(isName(next), NONLOCAL);
      // "print >>file, x" and "exec(code) in scope" already parse as expressions.
      case "print", "exec" -> changeIf(next == BACKQUOTE || operandFollows(), PRINT);
      default -> {}
    }
  }

  void atCase() {
    changeIf(isWord("case"), CASE);
  }

  void atArgumentPattern() {
    changeIf(isName(feed.type) && feed.peek(1) == ASSIGN, KEYWORD);
  }

  /** Without "as", a tuple serves as well as with-items in parentheses. */
  void atWithItems() {
    changeIf(feed.type == LPAR && bracketHolds(1, AS), ITEMS_START);
  }

  static boolean isName(int type) {
    return type == NAME || type == ASYNC || type == AWAIT;
  }

  private void changeIf(boolean condition, int type) {
    feed.type = condition ? type : feed.type;
  }

  private boolean isWord(String word) {
    return feed.type == NAME && feed.nextWord().equals(word);
  }

  private boolean afterOperand() {
    return switch (feed.lastType) {
      case NAME, NUMBER, STRING, FORMAT_END, ELLIPSIS, RPAR, RBRACK, RBRACE, CLOSING_BACKQUOTE ->
          true;
      default -> false;
    };
  }

  /** Whether what follows the next token could not continue an expression after a name. */
  private boolean operandFollows() {
    return switch (feed.peek(1)) {
      case NAME, AWAIT, NUMBER, STRING, FORMAT_START, LBRACE, ELLIPSIS, TILDE, LAMBDA -> true;
      case ASYNC -> feed.peek(2) != FOR;
      case NOT -> feed.peek(2) != IN;
      case LPAR -> feed.peek(2) == YIELD;
      case LBRACK -> feed.peek(2) == RBRACK || bracketHolds(2, FOR);
      default -> false;
    };
  }

  /** Whether a token stands directly in the bracket whose content starts at a distance. */
  private boolean bracketHolds(int from, int wanted) {
    for (int distance = from, depth = 0; depth >= 0; distance++) {
      int type = feed.peek(distance);
      if (type == wanted && depth == 0) {
        return true;
      }
      depth += Brackets.change(type);
    }
    return false;
  }
}
