package org.callablecensus.pipeline.storage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.FORMAT_1_RESULT;
import static org.callablecensus.pipeline.testing.Fixtures.query;

import java.io.IOException;
import java.util.List;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.reports.FileSelection;
import org.callablecensus.reports.Report;
import org.callablecensus.reports.ReportFormat;
import org.callablecensus.reports.Results;
import org.junit.jupiter.api.Test;

/** Users keep their results for years. If this fails, mend the reader and never the fixture. */
class FormatOneTest {
  @Test
  void itsTablesOpen() throws IOException {
    assertThat(Fixtures.allRows(FORMAT_1_RESULT)).hasSize(970);
    assertThat(
            query(
                FORMAT_1_RESULT, "SELECT category, count(*) FROM callables GROUP BY 1 ORDER BY 1"))
        .containsExactly("complex,3", "paramspec,9", "shorthand,39", ",2");
    assertThat(
            query(
                FORMAT_1_RESULT, "SELECT DISTINCT features[2] FROM protocols WHERE name = 'Blend'"))
        .containsExactly("var_positional");
  }

  @Test
  void itCanBeReportedOn() throws IOException {
    try (Results results = Results.open(List.of(FORMAT_1_RESULT))) {
      Report report = Report.of(results, FileSelection.DEFAULT);
      assertThat(report.summary(FORMAT_1_RESULT)).contains("28 Callable annotations", "method 1");
      assertThat(report.render(ReportFormat.MD))
          .containsPattern("annotations \\| +67.9% \\(19/28\\)");
    }
  }
}
