package org.callablecensus.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.text.Numbers;

/**
 * Writes a complete LaTeX document. A table can be copied into any document that loads the packages
 * of this preamble.
 */
public final class LatexMarkup extends Markup {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{array,booktabs,longtable}
      \\usepackage[hidelinks]{hyperref}
      % pdfLaTeX prints ? for a letter that it has no font for, and does not stop.
      \\makeatletter\\def\\UTFviii@undefined@err#1{?}\\makeatother
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{1ex}
      \\sloppy
      \\begin{document}
      """;

  /** A column is as wide as its longest cell, within these numbers of characters. */
  private static final int MIN_WIDTH = 15;

  private static final int MAX_WIDTH = 36;

  @Override
  String text(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\\' -> out.append("\\textbackslash{}");
        case '^' -> out.append("\\textasciicircum{}");
        case '~' -> out.append("\\textasciitilde{}");
        case '`' -> out.append("\\textasciigrave{}");
        case '<' -> out.append("\\textless{}");
        case '>' -> out.append("\\textgreater{}");
        case '|' -> out.append("\\textbar{}");
        case '–' -> out.append("--");
        case '-' -> out.append(text.startsWith("-", i + 1) ? "-{}" : "-");
        case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append(c);
        // At the start of a row, these would be read as options of the \\ before it.
        case '[', '*' -> out.append(i == 0 ? "{}" : "").append(c);
        default -> out.append(c);
      }
    }
    return out.toString();
  }

  @Override
  String code(String code) {
    return "\\texttt{" + breakable(code).replace("'", "\\textquotesingle{}") + "}";
  }

  @Override
  String link(String text, String url) {
    return "\\href{" + url.replace("%", "\\%").replace("#", "\\#") + "}{" + breakable(text) + "}";
  }

  @Override
  String opening() {
    return PREAMBLE;
  }

  @Override
  String title(String title) {
    return "\\title{" + text(title) + "}\\author{}\\date{}\n\\maketitle\n";
  }

  @Override
  String closing() {
    return "\n\\end{document}\n";
  }

  @Override
  String anchor(String name) {
    return "\\hypertarget{" + name.replace('_', '-') + "}{}\n";
  }

  @Override
  String reference(String text, String anchor) {
    return "\\hyperlink{" + anchor.replace('_', '-') + "}{" + text(text) + "}";
  }

  @Override
  String bullets(List<String> markedUp) {
    return markedUp.stream()
        .collect(joining("\n\\item ", "\\begin{itemize}\n\\item ", "\n\\end{itemize}\n"));
  }

  @Override
  String heading(String title) {
    return "\\section*{" + text(title) + "}\n";
  }

  @Override
  String listing(List<String> lines) {
    return lines.stream()
        .map(this::code)
        .collect(joining("\\\\\n", "\\begin{flushleft}\n", "\n\\end{flushleft}\n"));
  }

  @Override
  String table(Table table, List<List<String>> rows) {
    String header = row(table.headers().stream().map(this::text).toList());
    return "{\\footnotesize\n\\begin{longtable}{"
        + columns(table)
        + "}\n\\caption{"
        + text(table.caption())
        + "}\\\\\n"
        + ("\\toprule\n" + header + "\\midrule\n\\endfirsthead\n")
        + ("\\toprule\n" + header + "\\midrule\n\\endhead\n")
        + rows.stream().map(LatexMarkup::row).collect(joining())
        + "\\bottomrule\n\\end{longtable}}\n";
  }

  /** Divides the width of the page among the columns, so that no table runs off it. */
  private static String columns(Table table) {
    int[] widths = new int[table.columns().size()];
    int total = 0;
    for (int i = 0; i < widths.length; i++) {
      int longest = MIN_WIDTH;
      for (List<Cell> row : table.rows()) {
        longest = Math.max(longest, row.get(i).plain().length());
      }
      widths[i] = Math.min(longest, MAX_WIDTH) + 3;
      total += widths[i];
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      double share = Math.floor(100.0 * widths[i] / Math.max(total, 100)) / 100;
      out.append(table.isNumeric(i) ? "\n  >{\\raggedleft" : "\n  >{\\raggedright");
      out.append("\\arraybackslash}p{\\dimexpr ").append(Numbers.hundredths(share));
      out.append("\\linewidth-2\\tabcolsep}");
    }
    return out.toString();
  }

  private static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  /**
   * Escapes text and allows line breaks in it, since paths, dotted names and commit ids have no
   * spaces to wrap at.
   */
  private String breakable(String text) {
    StringBuilder out = new StringBuilder();
    int start = 0;
    for (int i = 1; i < text.length(); i++) {
      boolean afterMark = "/_.[(".indexOf(text.charAt(i - 1)) >= 0 && i - start > 3;
      if ((afterMark || i - start >= 20) && Character.isLetterOrDigit(text.charAt(i))) {
        out.append(text(text.substring(start, i))).append("\\allowbreak{}");
        start = i;
      }
    }
    return out.append(text(text.substring(start))).toString();
  }
}
