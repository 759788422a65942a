package org.callablecensus.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.text.ColumnLayout;

/** Writes Markdown, with tables as GitHub reads them. */
public final class MarkdownMarkup extends Markup {
  /** What GitHub and most other renderers turn into a link: a URL, www.x or an email address. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:(?<![a-z])[a-z]++://|www\\.|(?<![\\w.+-])[\\w.+-]++@(?=[\\w-]++\\.))"
              + "(?:[.,;:]*+[^\\s`\\\\<()'\".,;:])*+");

  /** A backslash does not stop every renderer from linking an address, but a code span does. */
  @Override
  String text(String text) {
    StringBuilder out = new StringBuilder();
    int end = 0;
    for (MatchResult address : ADDRESS.matcher(text).results().toList()) {
      out.append(escape(text.substring(end, address.start())));
      out.append('`').append(address.group()).append('`');
      end = address.end();
    }
    return out.append(escape(text.substring(end))).toString();
  }

  private static String escape(String text) {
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

  /**
   * Renderers disagree on backticks, backslashes and {@code <} in a code span, so code with one of
   * these is written as an HTML element.
   */
  @Override
  String code(String code) {
    boolean simple = code.chars().noneMatch(c -> c == '`' || c == '\\' || c == '<');
    if (simple) {
      return "`" + code + "`";
    }
    // An address is linked even inside the element, unless a comment splits it.
    return "<code>" + escape(code).replaceAll("(?i):(?=//)|www(?=\\.)|@", "$0<!-- -->") + "</code>";
  }

  @Override
  String link(String text, String url) {
    return "[" + escape(text) + "](" + url + ")";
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
