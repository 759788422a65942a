package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.SourceText;

/**
 * Estimates, token by token, the heap that a file's tree, facts and rows will take. Refusing a file
 * that cannot fit is immediate, where running out of memory would first stall every thread for
 * minutes.
 */
final class HeapEstimate {
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 2;
  private static final int ROWS_OF_A_CALLABLE = 3_000;

  private long bytes;

  /** Bytes, rounded up from measurements of files that repeat one construct. */
  private static int of(int type) {
    return switch (type) {
      case PythonParser.COMMA,
          PythonParser.COLON,
          PythonParser.RPAR,
          PythonParser.RBRACK,
          PythonParser.RBRACE ->
          5;
      case PythonParser.NUMBER, PythonParser.STRING -> 30;
      case PythonParser.NAME -> 150;
      case PythonParser.LPAR, PythonParser.LBRACK, PythonParser.LBRACE -> 130;
      case PythonParser.DEF, PythonParser.CLASS, PythonParser.LAMBDA, PythonParser.FOR -> 700;
      default -> 70;
    };
  }

  /** Adds the tokens from an index on, and throws if the file cannot fit. */
  void add(TokenWindow window, int from, Identifiers identifiers, SourceText source) {
    if ((long) source.length() * ROWS_OF_A_CALLABLE < BUDGET) {
      return;
    }
    for (int at = from; at < window.size(); at++) {
      boolean callable =
          window.type(at) == PythonParser.NAME && window.name(at) == identifiers.callable;
      bytes += callable ? ROWS_OF_A_CALLABLE : of(window.type(at));
    }
    if (bytes > BUDGET) {
      throw new SourceError(
          FileStatus.TOO_LARGE,
          source.place(window.start(from)),
          "its syntax tree would not fit in the heap; give Java more memory");
    }
  }
}
