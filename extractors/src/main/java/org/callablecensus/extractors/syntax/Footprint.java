package org.callablecensus.extractors.syntax;

import java.util.Arrays;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.tree.SourceText;

/**
 * Estimates, token by token, the heap that a file's tree, facts and rows will take. Refusing a file
 * that cannot fit is immediate, where running out of memory would first stall every thread for
 * minutes.
 */
final class Footprint {
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 2;
  private static final int ROWS_OF_A_CALLABLE = 3_000;
  private static final int[] BY_TYPE = new int[Token.COUNT];

  static {
    Arrays.setAll(BY_TYPE, Footprint::of);
  }

  private long bytes;

  /** Bytes, rounded up from measurements of files that repeat one construct. */
  private static int of(int type) {
    return switch (type) {
      case Token.COMMA, Token.COLON, Token.RPAR, Token.RBRACK, Token.RBRACE -> 5;
      case Token.NUMBER, Token.STRING -> 30;
      case Token.NAME -> 150;
      case Token.LPAR, Token.LBRACK, Token.LBRACE -> 130;
      case Token.DEF, Token.CLASS, Token.LAMBDA, Token.FOR -> 700;
      default -> 70;
    };
  }

  /** Adds the tokens from an index on, and throws if the file cannot fit. */
  void add(TokenWindow window, int from, Identifiers identifiers, SourceText source) {
    if ((long) source.length() * ROWS_OF_A_CALLABLE < BUDGET) {
      return;
    }
    int[] data = window.data;
    for (int at = from; at < window.size; at += TokenWindow.WIDTH) {
      boolean callable =
          data[at] == Token.NAME && data[at + TokenWindow.NAME] == identifiers.callable;
      bytes += callable ? ROWS_OF_A_CALLABLE : BY_TYPE[data[at]];
    }
    if (bytes > BUDGET) {
      throw new SourceError(
          FileStatus.TOO_LARGE,
          source.place(data[from + TokenWindow.START]),
          "its syntax tree would not fit in the heap; give Java more memory");
    }
  }
}
