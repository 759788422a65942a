package org.callablecensus.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.callablecensus.reports.store.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DashboardTest {
  @Test
  void fortySnapshotsOfAHundredRepositoriesStayUnderTenMegabytes(@TempDir Path folder)
      throws Exception {
    TestResult.report(TestResult.write(folder, Resources.text("large.sql"))).writeInto(folder);
    Path page = folder.resolve("index.html");
    assertThat(Files.size(page)).isLessThan(10_000_000);

    String html = Files.readString(page);
    int start = html.indexOf('{', html.indexOf("id=\"census-data\""));
    JsonObject data =
        JsonParser.parseString(html.substring(start, html.indexOf("</script>", start)))
            .getAsJsonObject();
    assertThat(data.getAsJsonArray("snapshots")).hasSize(4000);
    assertThat(
            data.getAsJsonArray("examples").asList().stream()
                .map(e -> e.getAsJsonArray().get(0))
                .distinct())
        .as("snapshots with examples")
        .hasSizeGreaterThanOrEqualTo(100);
  }
}
