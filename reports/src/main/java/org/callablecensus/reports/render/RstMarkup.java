package org.callablecensus.reports.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/**
 * Writes reStructuredText. Tables are list tables, which need no alignment and are easy to edit.
 */
public final class RstMarkup extends Markup {
  /**
   * The characters that docutils would read as inline markup, an address, a role or a literal
   * block.
   */
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_|<@]|:(?! |$)|(?<=:):");

  /**
   * Text that docutils would read as a list, a directive or another block at the start of a line.
   */
  private static final Pattern BLOCK_START = Pattern.compile("[^\\p{Alnum}`]|\\w+[.)](?: |$)");

  private static final Pattern OUTER_SPACE = Pattern.compile("(?U)^\\s+|\\s+$");

  /** As many words as fit PEP 12's 79 columns, or more where a line cannot break sooner. */
  private static final Pattern LINE =
      Pattern.compile("(.{1,79}|.+?)(?:(?<!\\\\) (?=[(`]*\\p{Alnum})|$)");

  private final boolean fillsLines;

  /** Writes each paragraph on one line. */
  public RstMarkup() {
    this(false);
  }

  private RstMarkup(boolean fillsLines) {
    this.fillsLines = fillsLines;
  }

  /** Breaks paragraphs into lines, for text that will be pasted into a PEP. */
  public static RstMarkup filled() {
    return new RstMarkup(true);
  }

  /** Every line starts with a word, so that none can be read as the underline of a heading. */
  @Override
  String paragraph(String markedUp) {
    return fillsLines ? LINE.matcher(markedUp).replaceAll("$1\n") : super.paragraph(markedUp);
  }

  @Override
  String inline(Cell cell) {
    String markedUp = super.inline(cell);
    boolean isRisky =
        BLOCK_START.matcher(markedUp).lookingAt() && !markedUp.startsWith(":literal:");
    // An escaped space is dropped, and makes the line a paragraph.
    return isRisky ? "\\ " + markedUp : markedUp;
  }

  @Override
  String text(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }

  @Override
  String code(String code) {
    String trimmed = OUTER_SPACE.matcher(code).replaceAll("");
    if (trimmed.isEmpty()) {
      return "";
    }
    return trimmed.contains("`") ? ":literal:`" + text(trimmed) + "`" : "``" + trimmed + "``";
  }

  @Override
  String link(String text, String url) {
    return "`" + text(OUTER_SPACE.matcher(text).replaceAll("")) + " <" + url + ">`__";
  }

  @Override
  String title(String title) {
    String markedUp = inline(Prose.text(title));
    return rule(markedUp) + markedUp + "\n" + rule(markedUp);
  }

  @Override
  String anchor(String name) {
    return ".. _" + name + ":\n\n";
  }

  @Override
  String reference(String text, String anchor) {
    return "`" + text(text) + " <" + anchor.replace("_", "\\_") + "_>`__";
  }

  @Override
  String bullets(List<String> markedUp) {
    return markedUp.stream().collect(joining("\n- ", "- ", "\n"));
  }

  @Override
  String heading(String title) {
    String markedUp = inline(Prose.text(title));
    return markedUp + "\n" + rule(markedUp);
  }

  /** A rule may be too long but not too short, and a character takes no more columns than bytes. */
  private static String rule(String markedUp) {
    return "=".repeat(Math.max(4, markedUp.getBytes(UTF_8).length)) + "\n";
  }

  @Override
  String listing(List<String> lines) {
    return "::\n\n    " + String.join("\n    ", lines) + "\n";
  }

  @Override
  String table(Table table, List<List<String>> rows) {
    StringBuilder out = new StringBuilder(".. list-table:: " + text(table.caption()) + "\n");
    out.append("   :header-rows: 1\n   :widths: auto\n\n");
    row(out, table.headers().stream().map(this::text).toList());
    rows.forEach(cells -> row(out, cells));
    return out.toString();
  }

  private static void row(StringBuilder out, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      out.append(i == 0 ? "   * -" : "     -");
      out.append((" " + cells.get(i)).stripTrailing()).append('\n');
    }
  }
}
