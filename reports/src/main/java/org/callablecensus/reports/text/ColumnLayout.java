package org.callablecensus.reports.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up cells of text in a fixed-width font. */
public final class ColumnLayout {
  private final int[] widths;
  private final IntPredicate rightAligned;

  public ColumnLayout(List<String> header, List<List<String>> rows, IntPredicate rightAligned) {
    this.widths = header.stream().mapToInt(ColumnLayout::width).toArray();
    this.rightAligned = rightAligned;
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
    }
  }

  public List<String> pad(List<String> cells) {
    List<String> padded = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String space = " ".repeat(Math.max(0, widths[i] - width(cells.get(i))));
      padded.add(rightAligned.test(i) ? space + cells.get(i) : cells.get(i) + space);
    }
    return padded;
  }

  /** A run of dashes as wide as each column. */
  public List<String> dashes() {
    return Arrays.stream(widths).mapToObj("-"::repeat).toList();
  }

  public String line(List<String> cells) {
    return String.join("  ", pad(cells)).stripTrailing() + "\n";
  }

  public String rule() {
    return line(dashes());
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
