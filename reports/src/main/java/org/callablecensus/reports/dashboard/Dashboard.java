package org.callablecensus.reports.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.callablecensus.reports.counts.Counts;
import org.callablecensus.reports.document.Document;
import org.callablecensus.reports.render.HtmlMarkup;
import org.callablecensus.reports.store.Resources;

/** Puts the page, its modules, ECharts, the data and the report into one file. */
public final class Dashboard {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  /**
   * Examples fill the page up to this size. If the counts alone exceed it, the filter of tests
   * goes.
   */
  private static final int PAGE_BYTES = 9_900_000;

  private Dashboard() {}

  public static String render(Counts counts, Document document) {
    Map<String, String> parts = new HashMap<>();
    parts.put("style", Resources.text("dashboard/style.css"));
    parts.put("echarts", Resources.text(ECHARTS));
    parts.put("modules", ImportMap.importMap("main.js"));
    parts.put("title", document.title().replace("&", "&amp;").replace("<", "&lt;"));
    parts.put("report", new HtmlMarkup().render(Abridgement.of(document)));
    DashboardData data = new DashboardData(counts);
    parts.put("data", data.json(true));
    if (bytesOf(parts) > PAGE_BYTES) {
      parts.put("data", data.json(false));
    }
    int room = PAGE_BYTES - bytesOf(parts);
    parts.put("examples", DashboardExamples.json(counts, data.keys(), room));

    // The template alternates between text and names of parts. What is put in is never scanned
    // again, so a path in the corpus cannot pose as a name.
    String[] pieces = Resources.text("dashboard/page.html").split("@@", -1);
    StringBuilder page = new StringBuilder();
    for (int i = 0; i < pieces.length; i++) {
      page.append(i % 2 == 0 ? pieces[i] : Objects.requireNonNull(parts.get(pieces[i])));
    }
    return page.toString();
  }

  private static int bytesOf(Map<String, String> parts) {
    return parts.values().stream().mapToInt(part -> part.getBytes(UTF_8).length).sum();
  }
}
