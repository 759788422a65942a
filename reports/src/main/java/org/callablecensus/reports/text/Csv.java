package org.callablecensus.reports.text;

/** Fields of CSV that are safe to print and to open in a spreadsheet. */
public final class Csv {
  private Csv() {}

  /** A field for text. Numbers need no such care, and a negative one must keep its sign. */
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
