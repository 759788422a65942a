package org.callablecensus.reports.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An address in a name or a label stays text: only permalinks are links. */
class AddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          only https://example.org/a_b, then  | only `https://example.org/a_b`, then
          (WWW.example.org).                  | (`WWW.example.org`).
          ask a.b+c@example.org now           | ask `a.b+c@example.org` now
          mailto:me@example.org               | mailto:`me@example.org`
          http://a<b>http://c                 | `http://a`&lt;b>`http://c`
          a_b.py: 3 @ once                    | a\\_b.py: 3 @ once
          """)
  void markdownPutsItInACodeSpan(String text, String markdown) {
    assertThat(new MarkdownMarkup().text(text)).isEqualTo(markdown);
  }

  @Test
  void markdownSplitsItWhereCodeNeedsAnElement() {
    assertThat(new MarkdownMarkup().code("<http://www.a.org a@b.org"))
        .isEqualTo("<code>&lt;http:<!-- -->//www<!-- -->.a.org a@<!-- -->b.org</code>");
  }

  @Test
  void restructuredTextEscapesItInHeadingsToo() {
    assertThat(new RstMarkup().heading("a@b.org http://c"))
        .isEqualTo("a\\@b.org http\\://c\n==================\n");
  }
}
