package org.callablecensus.extractors.syntax;

import java.util.Locale;
import java.util.Set;
import org.callablecensus.extractors.tree.EightByteScan;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds where number and string literals end, and reads the value of a string. */
public final class Literals {
  private static final Set<String> PREFIXES =
      Set.of("r", "u", "b", "br", "rb", "ur", "f", "fr", "rf", "t", "tr", "rt");

  private Literals() {}

  static boolean isQuote(byte b) {
    return b == '"' || b == '\'';
  }

  static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  static boolean isPrefix(String name) {
    return name.length() <= 2 && PREFIXES.contains(name.toLowerCase(Locale.ROOT));
  }

  static boolean isTriple(byte[] bytes, int quote) {
    return bytes[quote + 1] == bytes[quote] && bytes[quote + 2] == bytes[quote];
  }

  /** A keyword may follow a number with no space, as in {@code 1if x else 2}. */
  static int endOfNumber(byte[] bytes, int start) {
    int at = start;
    int radix = bytes[at] == '0' ? lower(bytes[at + 1]) : 0;
    if (radix == 'x') {
      at += 2;
      while (Character.digit(bytes[at], 16) >= 0 || bytes[at] == '_') {
        at++;
      }
    } else if ((radix == 'o' || radix == 'b') && endOfDigits(bytes, at + 2) > at + 2) {
      at = endOfDigits(bytes, at + 2);
    } else {
      at = endOfDigits(bytes, at);
      if (bytes[at] == '.') {
        at = endOfDigits(bytes, at + 1);
      }
      if (lower(bytes[at]) == 'e') {
        int digits = bytes[at + 1] == '+' || bytes[at + 1] == '-' ? at + 2 : at + 1;
        at = isDigit(bytes[digits]) ? endOfDigits(bytes, digits) : at;
      }
    }
    return lower(bytes[at]) == 'j' || lower(bytes[at]) == 'l' ? at + 1 : at;
  }

  private static int endOfDigits(byte[] bytes, int start) {
    int at = start;
    while (isDigit(bytes[at]) || bytes[at] == '_') {
      at++;
    }
    return at;
  }

  private static int lower(byte b) {
    return b | 0x20;
  }

  /** The offset after the string that opens at a quote, or -1 if it is never closed. */
  static int endOfString(byte[] bytes, int quote) {
    byte mark = bytes[quote];
    boolean triple = isTriple(bytes, quote);
    int limit = triple ? 1 : '\n' + 1;
    for (int at = quote + (triple ? 3 : 1); ; at++) {
      at = EightByteScan.find(bytes, at, mark, '\\', limit);
      byte b = bytes[at];
      if (b == mark) {
        if (!triple) {
          return at + 1;
        } else if (isTriple(bytes, at)) {
          return at + 3;
        }
      } else if (b == '\\') {
        at++;
      } else if (b == 0 || (b == '\n' && !triple)) {
        return -1;
      }
    }
  }

  /**
   * The value of a string, as a source whose places are those in the file. Null for bytes. Escapes
   * that no type would hold stay as they are.
   */
  public static @Nullable SourceText valueOf(SourceText source, Expr.Str string) {
    byte[] bytes = source.bytes();
    byte[] value = new byte[string.end() - string.start()];
    int[] origins = new int[value.length + 1];
    int length = 0;
    boolean raw = false;
    for (int at = string.start(); at < string.end(); ) {
      if (bytes[at] == '#') {
        at = Folding.endOfLine(bytes, at);
      } else if (!isQuote(bytes[at])) {
        if (lower(bytes[at]) == 'b') {
          return null;
        }
        raw |= lower(bytes[at++]) == 'r';
      } else {
        int width = isTriple(bytes, at) ? 3 : 1;
        int end = endOfString(bytes, at);
        for (at += width; at < end - width; at++) {
          byte b = bytes[at];
          origins[length] = at;
          if (b == '\\' && !raw && "\n\\'\"nrt".indexOf(bytes[at + 1]) >= 0) {
            b = bytes[++at];
            if (b == '\n') {
              continue;
            }
            b = Identifiers.isPart(b) ? (byte) ' ' : b;
          }
          value[length++] = b;
        }
        origins[length] = at;
        at = end;
        raw = false;
      }
    }
    return source.piece(value, length, origins);
  }
}
