package org.callablecensus.reports.dashboard;

import java.util.List;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.render.HtmlMarkup;
import org.callablecensus.reports.store.Resources;

/** Puts the page, its scripts, ECharts, the data and the report into one file. */
public final class Dashboard {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  /** Plain scripts that share one scope, each after those it uses: modules cannot be inlined. */
  private static final List<String> SCRIPTS =
      List.of(
          "format",
          "dom",
          "data",
          "state",
          "examples",
          "charts",
          "cards",
          "headlines",
          "trends",
          "comparisons",
          "filters",
          "main");

  private Dashboard() {}

  public static String render(Counts counts, Document document) {
    // The template alternates between text and names of parts. What is put in is never scanned
    // again, so a path in the corpus cannot pose as a name.
    String[] pieces = Resources.text("dashboard/page.html").split("@@", -1);
    StringBuilder page = new StringBuilder();
    for (int i = 0; i < pieces.length; i++) {
      page.append(i % 2 == 0 ? pieces[i] : part(pieces[i], counts, document));
    }
    return page.toString();
  }

  private static String part(String name, Counts counts, Document document) {
    return switch (name) {
      case "title" -> document.title();
      case "style" -> Resources.text("dashboard/style.css");
      case "report" -> new HtmlMarkup().render(document);
      case "data" -> DashboardData.json(counts);
      case "echarts" -> Resources.text(ECHARTS);
      case "scripts" ->
          String.join(
              "\n", SCRIPTS.stream().map(s -> Resources.text("dashboard/" + s + ".js")).toList());
      default -> throw new IllegalStateException("page.html has no part " + name);
    };
  }
}
