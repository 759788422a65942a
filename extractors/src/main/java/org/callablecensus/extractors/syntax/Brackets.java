package org.callablecensus.extractors.syntax;

import java.util.Arrays;
import org.callablecensus.extractors.tree.SourceText;

/** The stack of open brackets. A replacement field of an f-string counts as one. */
final class Brackets {
  private final SourceText source;

  /** Offsets of the opening brackets, complemented for replacement fields. */
  private int[] open = new int[16];

  private int depth;

  Brackets(SourceText source) {
    this.source = source;
  }

  /** How a token of this type changes the depth. */
  static int change(int type) {
    return switch (type) {
      case PythonParser.LPAR, PythonParser.LBRACK, PythonParser.LBRACE -> 1;
      case PythonParser.RPAR, PythonParser.RBRACK, PythonParser.RBRACE -> -1;
      default -> 0;
    };
  }

  boolean isEmpty() {
    return depth == 0;
  }

  boolean inField() {
    return depth > 0 && open[depth - 1] < 0;
  }

  void open(int offset, boolean field) {
    if (depth == Limits.BRACKETS) {
      throw SourceError.tooDeep(source, offset, Limits.BRACKETS, "nested brackets");
    }
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    open[depth++] = field ? ~offset : offset;
  }

  void close(int offset, char opener) {
    char closer = (char) source.bytes()[offset];
    if (depth == 0) {
      throw SourceError.syntax(source, offset, "'" + closer + "' closes nothing");
    }
    char found = (char) source.bytes()[innermost()];
    if (found != opener) {
      String line = source.cells().describe(source.place(innermost()).line());
      throw SourceError.syntax(
          source, offset, "'" + closer + "' does not close the '" + found + "' on " + line);
    }
    depth--;
  }

  void requireClosed() {
    if (depth > 0) {
      throw SourceError.syntax(
          source, innermost(), "'" + (char) source.bytes()[innermost()] + "' is never closed");
    }
  }

  private int innermost() {
    return inField() ? ~open[depth - 1] : open[depth - 1];
  }
}
