package org.callablecensus.extractors.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Decides, by looking ahead, the tokens that mean different things in different places or versions
 * of Python. That leaves the grammar with one token of lookahead.
 */
final class SoftKeywords {
  private final Tokenizer tokenizer;
  private final List<Lexeme> ahead = new ArrayList<>();
  private int taken;
  private int previous = PythonParser.NEWLINE;
  private int blocks;

  /** For each open match statement, the depth at which its cases stand. */
  private final Deque<Integer> matches = new ArrayDeque<>(2);

  /** The depth of the outermost open async def, or -1. */
  private int asyncDef = -1;

  private boolean python2;

  SoftKeywords(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
  }

  /** Whether there was a print or exec statement, or a backquote. */
  boolean sawPython2() {
    return python2;
  }

  Lexeme next() {
    Lexeme token = ahead.isEmpty() ? tokenizer.next() : takeAhead();
    if (token.type == PythonParser.INDENT) {
      blocks++;
    } else if (token.type == PythonParser.DEDENT) {
      if (inMatch()) {
        matches.pop();
      }
      blocks--;
    } else if (asyncDef >= blocks && startsLine()) {
      asyncDef = -1;
    }
    if (token.type == Lexeme.UNDECIDED) {
      token.type = decide(token.name());
    } else if (token.type == PythonParser.LPAR && previous == PythonParser.WITH && holdsItems()) {
      token.type = PythonParser.ITEMS_START;
    }
    previous = token.type;
    return token;
  }

  /** Scans one token further, so that a comment before it has been seen. */
  void readAhead() {
    peek(0);
  }

  private Lexeme takeAhead() {
    Lexeme token = ahead.get(taken++);
    if (taken == ahead.size()) {
      ahead.clear();
      taken = 0;
    }
    return token;
  }

  /** The type of a later token; 0 is the next. */
  private int peek(int distance) {
    while (taken + distance >= ahead.size()) {
      ahead.add(tokenizer.next());
    }
    return ahead.get(taken + distance).type;
  }

  private int decide(String word) {
    return switch (word) {
      case "" -> python2(endsOperand() ? PythonParser.REPR_END : PythonParser.REPR_START);
      case "async" -> isAsync() ? PythonParser.ASYNC : PythonParser.NAME;
      case "await" -> asyncDef >= 0 || operandFollows() ? PythonParser.AWAIT : PythonParser.NAME;
      case "match" -> isMatch() ? PythonParser.MATCH : PythonParser.NAME;
      case "case" -> startsLine() && inMatch() ? PythonParser.CASE : PythonParser.NAME;
      case "type" -> startsStatement() && operandFollows() ? PythonParser.TYPE : PythonParser.NAME;
      case "nonlocal" ->
          startsStatement() && operandFollows() ? PythonParser.NONLOCAL : PythonParser.NAME;
      case "lazy" ->
          startsStatement() && (peek(0) == PythonParser.IMPORT || peek(0) == PythonParser.FROM)
              ? PythonParser.LAZY
              : PythonParser.NAME;
      // "print >>file, x" and "exec(code) in scope" already parse as expressions.
      default ->
          startsStatement() && operandFollows() ? python2(PythonParser.PRINT) : PythonParser.NAME;
    };
  }

  private int python2(int type) {
    python2 = true;
    return type;
  }

  private boolean isAsync() {
    if (peek(0) == PythonParser.DEF) {
      asyncDef = asyncDef < 0 ? blocks : asyncDef;
      return true;
    }
    return peek(0) == PythonParser.WITH
        || (peek(0) == PythonParser.FOR && (startsLine() || endsOperand()));
  }

  /** No other line that starts with a name ends with a colon. */
  private boolean isMatch() {
    if (!startsLine() || peek(0) == PythonParser.ASSIGN || peek(0) == PythonParser.DOT) {
      return false;
    }
    int end = 0;
    while (peek(end) != PythonParser.NEWLINE && peek(end) != PythonParser.EOF) {
      end++;
    }
    if (end < 2 || peek(end - 1) != PythonParser.COLON) {
      return false;
    }
    matches.push(blocks + 1);
    return true;
  }

  private boolean inMatch() {
    return !matches.isEmpty() && matches.getFirst() == blocks;
  }

  /** Whether the parentheses just opened hold with-items; without "as", a tuple serves as well. */
  private boolean holdsItems() {
    return bracketHolds(0, PythonParser.AS);
  }

  /** Whether what follows could not continue an expression after a name. */
  private boolean operandFollows() {
    return switch (peek(0)) {
      case PythonParser.NAME,
          PythonParser.NUMBER,
          PythonParser.STRING,
          PythonParser.FORMAT_START,
          PythonParser.LBRACE,
          PythonParser.ELLIPSIS,
          PythonParser.TILDE,
          PythonParser.LAMBDA ->
          true;
      case Lexeme.UNDECIDED ->
          ahead.get(taken).name().isEmpty() ? startsStatement() : peek(1) != PythonParser.FOR;
      case PythonParser.NOT -> peek(1) != PythonParser.IN;
      case PythonParser.LPAR -> peek(1) == PythonParser.YIELD;
      case PythonParser.LBRACK ->
          peek(1) == PythonParser.RBRACK || bracketHolds(1, PythonParser.FOR);
      default -> false;
    };
  }

  /** Whether a token stands directly in the bracket whose content starts at a distance. */
  private boolean bracketHolds(int from, int wanted) {
    for (int distance = from, depth = 0; depth >= 0; distance++) {
      int type = peek(distance);
      switch (type) {
        case PythonParser.LPAR, PythonParser.LBRACK, PythonParser.LBRACE -> depth++;
        case PythonParser.RPAR, PythonParser.RBRACK, PythonParser.RBRACE -> depth--;
        default -> {
          if (type == wanted && depth == 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean startsLine() {
    return previous == PythonParser.NEWLINE
        || previous == PythonParser.INDENT
        || previous == PythonParser.DEDENT;
  }

  private boolean startsStatement() {
    return startsLine() || previous == PythonParser.SEMI || previous == PythonParser.COLON;
  }

  private boolean endsOperand() {
    return switch (previous) {
      case PythonParser.NAME,
          PythonParser.NUMBER,
          PythonParser.STRING,
          PythonParser.FORMAT_END,
          PythonParser.ELLIPSIS,
          PythonParser.RPAR,
          PythonParser.RBRACK,
          PythonParser.RBRACE,
          PythonParser.REPR_END ->
          true;
      default -> false;
    };
  }
}
