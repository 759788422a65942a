package org.callablecensus.extractors.syntax;

/**
 * Follows strings, brackets and comments through text that is not yet fit for the tokenizer, one
 * line at a time. It rejects nothing, and does not look into the fields of an f-string.
 */
public final class LineScanner {
  private String closingQuote = "";
  private int depth;
  private boolean continued;

  /** Whether the next line starts a statement. */
  public boolean isBetweenStatements() {
    return closingQuote.isEmpty() && depth == 0 && !continued;
  }

  /** Takes a line without its line feed, and gives the index of its comment, or else its length. */
  public int scan(String line) {
    continued = false;
    int at = 0;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\\') {
        continued = ++at == line.length();
      } else if (!closingQuote.isEmpty()) {
        if (line.startsWith(closingQuote, at)) {
          at += closingQuote.length() - 1;
          closingQuote = "";
        }
      } else if (c == '#') {
        break;
      } else if (c == '"' || c == '\'') {
        String triple = String.valueOf(c).repeat(3);
        closingQuote = line.startsWith(triple, at) ? triple : String.valueOf(c);
        at += closingQuote.length() - 1;
      } else if (c == '(' || c == '[' || c == '{') {
        depth++;
      } else if ((c == ')' || c == ']' || c == '}') && depth > 0) {
        depth--;
      }
    }
    if (closingQuote.length() == 1 && !continued) {
      closingQuote = "";
    }
    return Math.min(at, line.length());
  }
}
