package org.callablecensus.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up cells of text in a fixed-width font. */
final class Columns {
  private final int[] widths;
  private final IntPredicate rightAligned;

  Columns(List<String> header, List<List<String>> rows, IntPredicate rightAligned) {
    this.widths = header.stream().mapToInt(Columns::width).toArray();
    this.rightAligned = rightAligned;
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
    }
  }

  List<String> pad(List<String> cells) {
    List<String> padded = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String space = " ".repeat(Math.max(0, widths[i] - width(cells.get(i))));
      padded.add(rightAligned.test(i) ? space + cells.get(i) : cells.get(i) + space);
    }
    return padded;
  }

  /** A run of dashes as wide as each column. */
  List<String> dashes() {
    return Arrays.stream(widths).mapToObj("-"::repeat).toList();
  }

  String line(List<String> cells) {
    return String.join("  ", pad(cells)).stripTrailing() + "\n";
  }

  String rule() {
    return line(dashes());
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
