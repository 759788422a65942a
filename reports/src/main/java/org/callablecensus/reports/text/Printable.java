package org.callablecensus.reports.text;

import java.util.HexFormat;
import java.util.function.IntFunction;

/** Escapes the characters that could control a terminal or reorder the text around them. */
public final class Printable {
  private static final HexFormat HEX = HexFormat.of();

  private Printable() {}

  /** The text on one line, with each hidden character written as Python would escape it. */
  public static String line(String text) {
    return replaceHidden(text, Printable::escape);
  }

  /** Escapes text as {@link #line} does, but keeps its line feeds. */
  public static String lines(String text) {
    return replaceHidden(text, c -> c == '\n' ? "\n" : escape(c));
  }

  /** The same JSON, with the hidden characters that JSON allows in strings escaped as well. */
  static String json(String json) {
    return replaceHidden(json, c -> c == '\n' ? "\n" : "\\u" + HEX.toHexDigits((char) c));
  }

  private static String escape(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> c <= 0xff ? "\\x" + HEX.toHexDigits((byte) c) : "\\u" + HEX.toHexDigits((char) c);
    };
  }

  private static String replaceHidden(String text, IntFunction<String> replacement) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isHidden(c)) {
        out.append(replacement.apply(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static boolean isHidden(char c) {
    boolean separatorOrBidi = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean isDirectionMark = c == 0x061c || c == 0x200e || c == 0x200f;
    return Character.isISOControl(c) || separatorOrBidi || isDirectionMark;
  }
}
