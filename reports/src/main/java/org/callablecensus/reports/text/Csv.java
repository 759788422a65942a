package org.callablecensus.reports.text;

/** Writes CSV fields that are safe to print and to open in a spreadsheet. */
public final class Csv {
  private Csv() {}

  /**
   * Quotes text, and puts an apostrophe before text that a spreadsheet would run as a formula. Do
   * not use it for numbers, since a negative one would get the apostrophe.
   */
  public static String text(String text) {
    String field = Printable.lines(text);
    String start = field.stripLeading();
    if (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0) {
      field = "'" + field;
    }
    // Spreadsheets in many locales split at semicolons.
    boolean plain = field.chars().noneMatch(c -> c == ',' || c == ';' || c == '"' || c == '\n');
    return plain ? field : '"' + field.replace("\"", "\"\"") + '"';
  }
}
