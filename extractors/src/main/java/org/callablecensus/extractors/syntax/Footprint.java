package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.Source;

/**
 * Estimates, token by token, the heap that a file's tree, facts and rows will take. Refusing a file
 * that cannot fit is immediate, where running out of memory would first stall every thread for
 * minutes.
 */
final class Footprint {
  static final long BUDGET = Runtime.getRuntime().maxMemory() / 2;

  private static final int ROWS_OF_A_CALLABLE = 3_000;

  private Footprint() {}

  /** Bytes, rounded up from measurements of files that repeat one construct. */
  static int of(Lexeme token) {
    return switch (token.type) {
      case PythonParser.COMMA,
          PythonParser.COLON,
          PythonParser.RPAR,
          PythonParser.RBRACK,
          PythonParser.RBRACE ->
          5;
      case PythonParser.NUMBER, PythonParser.STRING -> 30;
      case PythonParser.NAME -> token.name().equals("Callable") ? ROWS_OF_A_CALLABLE : 150;
      case PythonParser.LPAR, PythonParser.LBRACK, PythonParser.LBRACE -> 130;
      case PythonParser.DEF, PythonParser.CLASS, PythonParser.LAMBDA, PythonParser.FOR -> 700;
      default -> 70;
    };
  }

  static SourceError exceeded(Source source, int offset) {
    return new SourceError(
        FileStatus.TOO_LARGE,
        source.place(offset),
        "its syntax tree would not fit in the heap; give Java more memory");
  }
}
