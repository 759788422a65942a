package org.callablecensus.pipeline.corpus.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import org.callablecensus.pipeline.corpus.sources.Login;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetrcFileTest {
  /** The answers are those of Python's netrc module. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          machine host login me password "two words" | me:two words
          machine host login "m e" password "a\\"b\\\\c#" | m e:a"b\\c#
          machine host user me password a\\ b#c # a comment | me:a b#c
          machine host;  password #1;  login machine | machine:#1
          ` # machine host login no;machine other login no;default login me password 1` | me:1
          machine host login old password 0;machine host account me password 1 | me:1
          machine host login me password 1;macdef x;machine host login no;;machine b | me:1
          machine other login me password 1 |
          """)
  void readsWhatPythonReads(String lines, String expected) {
    Login login = NetrcFile.loginFor("host", lines.replace(';', '\n'));

    assertThat(login == null ? null : login.user() + ":" + login.password()).isEqualTo(expected);
  }
}
