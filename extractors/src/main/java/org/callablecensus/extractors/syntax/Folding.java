package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.callablecensus.extractors.tree.EightByteScan;
import org.callablecensus.extractors.tree.SourceText;

/** Puts a span of source on one line. */
public final class Folding {
  /** Nested calls each hold the text of those inside them, so the text of one must be bounded. */
  private static final int MAX_CHARACTERS = 10_000;

  private Folding() {}

  /** Each run of white space becomes one space; comments and line continuations go. */
  public static String fold(SourceText source, int start, int end) {
    byte[] bytes = source.bytes();
    byte[] out = new byte[Math.min(end - start, 4 * MAX_CHARACTERS + 4)];
    int length = 0;
    int stringEnd = start;
    for (int at = start; at < end && length < out.length; at++) {
      byte b = bytes[at];
      if (at >= stringEnd && Literals.isQuote(b)) {
        stringEnd = Literals.endOfString(bytes, at);
      } else if (at >= stringEnd && b == '#') {
        at = endOfLine(bytes, at);
        b = ' ';
      }
      boolean space = b == ' ' || b == '\n' || b == '\t' || b == '\f';
      if (!space && !(b == '\\' && bytes[at + 1] == '\n')) {
        out[length++] = b;
      } else if (length > 0 && out[length - 1] != ' ') {
        out[length++] = ' ';
      }
    }
    return shorten(new String(out, 0, length, UTF_8), MAX_CHARACTERS);
  }

  /** As {@link #fold}, but a span that is already on one line keeps its spaces. */
  public static String foldLines(SourceText source, int start, int end) {
    String text = source.text(start, end);
    return text.indexOf('\n') < 0 ? shorten(text, MAX_CHARACTERS) : fold(source, start, end);
  }

  public static String shorten(String text, int codePoints) {
    return text.length() <= codePoints || text.codePointCount(0, text.length()) <= codePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, codePoints - 1)) + "…";
  }

  static int endOfLine(byte[] bytes, int start) {
    return EightByteScan.find(bytes, start, '\n', '\n', 1);
  }
}
