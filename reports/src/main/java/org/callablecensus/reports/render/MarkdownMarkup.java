package org.callablecensus.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.text.ColumnLayout;

/** Markdown with GitHub's tables. */
public final class MarkdownMarkup extends Markup {
  @Override
  String text(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '&' -> out.append("&amp;");
        case '\\', '`', '*', '_', '[', ']', '~', '$' -> out.append('\\').append(c);
        default -> out.append(c);
      }
    }
    return out.toString();
  }

  /** Renderers disagree on the corners of code spans, but not on escaped text in an element. */
  @Override
  String code(String code) {
    boolean simple = code.chars().noneMatch(c -> c == '`' || c == '\\' || c == '<');
    return simple ? "`" + code + "`" : "<code>" + text(code) + "</code>";
  }

  @Override
  String link(String text, String url) {
    return "[" + text(text) + "](" + url + ")";
  }

  @Override
  String title(String title) {
    return "# " + text(title) + "\n";
  }

  @Override
  String anchor(String name) {
    return "<a id=\"" + name + "\"></a>\n\n";
  }

  @Override
  String reference(String text, String anchor) {
    return link(text, "#" + anchor);
  }

  @Override
  String bullets(List<String> markedUp) {
    return markedUp.stream().collect(joining("\n- ", "- ", "\n"));
  }

  @Override
  String heading(String title) {
    return "## " + text(title) + "\n";
  }

  @Override
  String listing(List<String> lines) {
    return "    " + String.join("\n    ", lines) + "\n";
  }

  @Override
  String table(Table table, List<List<String>> cells) {
    // In a table, and only there, a pipe needs its backslash even inside a code span.
    List<List<String>> rows =
        cells.stream().map(row -> row.stream().map(c -> c.replace("|", "\\|")).toList()).toList();
    List<String> header = table.headers().stream().map(this::text).toList();
    ColumnLayout layout = new ColumnLayout(header, rows, table::isNumeric);
    List<String> rule = new ArrayList<>(layout.dashes());
    for (int i = 0; i < rule.size(); i++) {
      if (table.isNumeric(i)) {
        rule.set(i, rule.get(i).substring(1) + ":");
      }
    }
    StringBuilder out = new StringBuilder("**" + text(table.caption()) + "**\n\n");
    out.append(row(layout.pad(header))).append(row(rule));
    rows.forEach(row -> out.append(row(layout.pad(row))));
    return out.toString();
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
