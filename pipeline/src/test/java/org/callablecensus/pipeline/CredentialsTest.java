package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsTest {
  @ParameterizedTest
  @CsvSource({
    "https://me:secret@host/a.git, https://host/a.git",
    "https://secret@host:8443/a.git, https://host:8443/a.git",
    "https://me:se/c@r et@host/a, https://host/a",
    "https://me@corp:secret@host/a, https://host/a",
    "https://host/a?token=secret, https://host/a",
    "https://host:8443/@team/a, https://host:8443/@team/a",
    "file:///home/me@work/a, file:///home/me@work/a",
    "git@host:team/a.git, git@host:team/a.git",
    "--awsSecretKey=secret, --awsSecretKey=...",
    "--work=s3://id:secret@bucket/x, --work=s3://bucket/x"
  })
  void cleansAnArgument(String argument, String clean) {
    assertThat(Credentials.removeFromArgument(argument)).isEqualTo(clean);
  }

  @Test
  void cleansEveryUrlInAMessage() {
    assertThat(Credentials.removeFromText("'http://a:b@c/d' moved to https://e@f/$1?g=h today"))
        .isEqualTo("'http://c/d' moved to https://f/$1 today");
  }
}
