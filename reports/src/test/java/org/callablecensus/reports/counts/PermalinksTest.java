package org.callablecensus.reports.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermalinksTest {
  @ParameterizedTest
  @CsvSource({
    "https://github.com/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3",
    "ssh://git@github.com/o/r.git, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3",
    "https://gitlab.com/g/s/r.git/, abc1234, https://gitlab.com/g/s/r/-/blob/abc1234/a.py#L3",
    "https://codeberg.org/o/r, abc1234, https://codeberg.org/o/r/src/commit/abc1234/a.py#L3",
    "git@bitbucket.org:o/r.git, abc1234, https://bitbucket.org/o/r/src/abc1234/a.py#lines-3",
    "https://github.com/o/r, 1.2.0,",
    "https://github.com/o/r, 20240101,",
    "https://github.com/o/r, ,",
    ", abc1234,",
    "https://example.org/o/r, abc1234,",
    "javascript:alert(1)//github.com/o/r, abc1234,",
    "https://github.com/o/r\"><b>, abc1234,",
  })
  void linksOnlyWhereItIsSure(String url, String revision, String expected) {
    Snapshot snapshot =
        new Snapshot("r", "2024-01-01", revision, url, null, true, Map.of(), Map.of());
    assertThat(Permalinks.of(snapshot).map(links -> links.to("a.py", 3)).orElse(null))
        .isEqualTo(expected);
  }
}
