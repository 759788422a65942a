package org.callablecensus.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.reports.document.Document.Table;

/** Writes the report as a fragment of HTML, which the dashboard embeds. */
public final class HtmlMarkup extends Markup {
  @Override
  String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  String code(String code) {
    return "<code>" + text(code) + "</code>";
  }

  @Override
  String link(String text, String url) {
    return "<a href=\"" + text(url) + "\" rel=\"noreferrer\">" + text(text) + "</a>";
  }

  /** Writes nothing, because the dashboard already shows the title. */
  @Override
  String title(String title) {
    return "";
  }

  @Override
  String anchor(String name) {
    return "<a id=\"" + name + "\"></a>";
  }

  /** Only an empty table needs an anchor, because a {@code table} element carries its own id. */
  @Override
  String anchor(Table table) {
    return table.rows().isEmpty() ? anchor(table.anchor()) : "";
  }

  @Override
  String reference(String text, String anchor) {
    return "<a href=\"#" + anchor + "\">" + text(text) + "</a>";
  }

  @Override
  String bullets(List<String> markedUp) {
    return markedUp.stream().collect(joining("</li>\n<li>", "<ul><li>", "</li></ul>"));
  }

  @Override
  String heading(String title) {
    return "<h3>" + text(title) + "</h3>";
  }

  @Override
  String paragraph(String markedUp) {
    return "<p>" + markedUp + "</p>";
  }

  @Override
  String listing(List<String> lines) {
    return "<pre>" + text(String.join("\n", lines)) + "</pre>";
  }

  @Override
  String table(Table table, List<List<String>> rows) {
    StringBuilder out = new StringBuilder("<div class=\"scroll\" tabindex=\"0\">");
    out.append("<table id=\"").append(table.anchor()).append("\">");
    out.append("<caption>").append(text(table.caption())).append("</caption>\n<thead>");
    List<Boolean> numeric =
        IntStream.range(0, table.columns().size()).mapToObj(table::isNumeric).toList();
    row(out, numeric, "th", table.headers().stream().map(this::text).toList());
    out.append("</thead><tbody>\n");
    rows.forEach(cells -> row(out, numeric, "td", cells));
    return out.append("</tbody></table></div>").toString();
  }

  private static void row(
      StringBuilder out, List<Boolean> numeric, String tag, List<String> cells) {
    out.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      out.append('<').append(tag).append(numeric.get(i) ? " class=\"number\">" : ">");
      out.append(cells.get(i)).append("</").append(tag).append('>');
    }
    out.append("</tr>\n");
  }
}
