package org.callablecensus.reports.counts;

import static org.assertj.core.api.Assertions.assertThat;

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
    "ssh://git@github.com:22/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3",
    "ssh://git@ssh.github.com:443/o/r, abc1234, https://github.com/o/r/blob/abc1234/a.py#L3",
    "me@GitHub.com:22/r, abc1234, https://github.com/22/r/blob/abc1234/a.py#L3",
    "http://gitlab.lan:8080/g/r, abc1234, http://gitlab.lan:8080/g/r/-/blob/abc1234/a.py#L3",
    "ssh://git@gitlab.example.org:2222/g/r, abc1234,",
    "git@github.com-work:o/r.git, abc1234,",
    "git@github.work:o/r.git, abc1234,",
    "work:o/r.git, abc1234,",
    "github.com/o/r, abc1234,",
    "https://github.com/o/r/archive/v1.zip, abc1234,",
    "https://github.com/o/r, 1.2.0,",
    "https://github.com/o/r, 20240101,",
    "https://github.com/o/r, ,",
    ", abc1234,",
    "https://example.org/o/r, abc1234,",
    "javascript:alert(1)//github.com/o/r, abc1234,",
    "https://github.com/o/r\"><b>, abc1234,",
  })
  void linksOnlyWhereItIsSure(String url, String revision, String expected) {
    assertThat(
            Permalinks.of(url, revision)
                .map(links -> links.to(new SourceLine("a.py", 0, 3)))
                .orElse(null))
        .isEqualTo(expected);
  }
}
