package org.callablecensus.extractors.syntax;

import org.callablecensus.extractors.tree.SourceText;

/** An open f-string or t-string. Its literal text and format specifications give no tokens. */
final class FormatString {
  private final SourceText source;
  private final int start;
  private final byte mark;
  private final boolean triple;
  private final boolean raw;
  private int openSpecifications;

  FormatString(SourceText source, int start, int quote, boolean raw) {
    this.source = source;
    this.start = start;
    this.mark = source.bytes()[quote];
    this.triple = Literals.isTriple(source.bytes(), quote);
    this.raw = raw;
  }

  int quoteWidth() {
    return triple ? 3 : 1;
  }

  /** Notes that a colon has ended the expression of a field. */
  void openSpecification() {
    openSpecifications++;
  }

  /** The offset of the next brace that opens a field, or of the closing quote. */
  int skipText(int from) {
    byte[] bytes = source.bytes();
    for (int at = from; ; at++) {
      byte b = bytes[at];
      boolean specifying = openSpecifications > 0;
      if (b == mark && (!triple || Literals.isTriple(bytes, at))) {
        if (specifying) {
          throw SourceError.syntax(source, at, "the string ends inside a replacement field");
        }
        return at;
      } else if (b == 0 || (b == '\n' && !triple && !specifying)) {
        throw SourceError.syntax(source, start, "this string is never closed");
      } else if (b == '\\') {
        at = lastOfEscape(bytes, at);
      } else if ((b == '{' || b == '}') && !specifying && bytes[at + 1] == b) {
        at++;
      } else if (b == '{') {
        return at;
      } else if (b == '}') {
        if (!specifying) {
          throw SourceError.syntax(source, at, "'}' closes nothing");
        }
        openSpecifications--;
      }
    }
  }

  private int lastOfEscape(byte[] bytes, int backslash) {
    int at = backslash + 1;
    if (!raw && bytes[at] == 'N' && bytes[at + 1] == '{') {
      while (bytes[at] != '}' && bytes[at + 1] != mark && bytes[at + 1] != 0) {
        at++;
      }
      return at;
    }
    return bytes[at] == '{' || bytes[at] == '}' ? backslash : at;
  }
}
