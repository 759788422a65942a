package org.callablecensus.extractors.syntax;

import java.util.Arrays;
import org.callablecensus.extractors.tree.SourceText;

/** The stack of open blocks. Tabs stop every 8 columns, which serves Python 2 and 3 alike. */
final class Indentation {
  private final SourceText source;
  private int[] columns = new int[16];
  private int depth;

  /** Indents (above zero) or dedents (below) that the tokenizer still has to emit. */
  private int pending;

  Indentation(SourceText source) {
    this.source = source;
  }

  /** Reads the white space that starts a line, and returns the offset after it. */
  int measure(int start) {
    byte[] bytes = source.bytes();
    int column = 0;
    int beforeContinuation = 0;
    for (int at = start; ; at++) {
      byte b = bytes[at];
      if (b == ' ') {
        column++;
      } else if (b == '\t') {
        column = (column / 8 + 1) * 8;
      } else if (b == '\f') {
        column = 0;
      } else if (b == '\\' && bytes[at + 1] == '\n') {
        beforeContinuation = beforeContinuation == 0 ? column : beforeContinuation;
        at++;
      } else {
        if (b != '#' && b != '\n' && b != 0) {
          moveTo(beforeContinuation == 0 ? column : beforeContinuation, at);
        }
        return at;
      }
    }
  }

  /** Opens or closes blocks until one stands at a column. */
  void moveTo(int column, int offset) {
    if (column > columns[depth]) {
      if (depth == Limits.BLOCKS) {
        throw SourceError.tooDeep(source, offset, Limits.BLOCKS, "levels of indentation");
      }
      if (++depth == columns.length) {
        columns = Arrays.copyOf(columns, depth * 2);
      }
      columns[depth] = column;
      pending++;
    }
    for (; column < columns[depth]; depth--) {
      pending--;
    }
    if (column != columns[depth]) {
      throw SourceError.syntax(source, offset, "this indentation matches no enclosing block");
    }
  }

  boolean hasPending() {
    return pending != 0;
  }

  /** The type of the next pending token. */
  int take() {
    int type = pending > 0 ? PythonParser.INDENT : PythonParser.DEDENT;
    pending -= Integer.signum(pending);
    return type;
  }
}
