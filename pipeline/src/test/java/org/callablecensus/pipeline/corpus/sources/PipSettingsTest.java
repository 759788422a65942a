package org.callablecensus.pipeline.corpus.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against the pip that is installed, which is only asked for its settings. */
class PipSettingsTest {
  @TempDir Path temp;

  private final Map<String, String> environment = new HashMap<>(System.getenv());

  @BeforeEach
  void forgetThisMachinesSettings() {
    environment.keySet().removeIf(name -> name.matches("PIP_.*|.*_CA_BUNDLE|SSL_CERT_FILE"));
    environment.put("XDG_CONFIG_DIRS", temp + "/system");
    environment.put("XDG_CONFIG_HOME", temp + "/user");
  }

  @Test
  void withoutSettingsItIsPipsDefault() {
    environment.put("PIP_CONFIG_FILE", "/dev/null");

    assertThat(new PipSettings(environment).index(null).toString()).matches("https://.*/simple");
  }

  @Test
  void aSectionBeatsAFileAndTheUsersFileBeatsTheSystems() throws IOException {
    Fixtures.write(
        temp,
        "system/pip/pip.conf",
        """
        [global]
        quiet = 2
        index-url = http://127.0.0.1/z
        no-index = yes
        [install]
        proxy = me:hunter2@127.0.0.1:1
        """,
        "user/pip/pip.conf",
        """
        [global]
        INDEX_URL = http://me:hunter2@127.0.0.1/a
        extra-index-url =
            http://127.0.0.1/b
            http://127.0.0.1/c
        no-index =
        proxy = http://127.0.0.1:2
        cert = ~/ours.pem
        """);
    PipSettings settings = new PipSettings(environment);
    String cert = environment.get("HOME") + "/ours.pem";
    String proxy = "http://me:hunter2@127.0.0.1:1";

    assertThat(settings.index(null).secrets())
        .containsExactly(
            "http://me:hunter2@127.0.0.1/a", "http://127.0.0.1/b", "http://127.0.0.1/c");
    assertThat(settings.index("http://127.0.0.1/d"))
        .isEqualTo(new PackageIndex(List.of("http://127.0.0.1/d"), cert, proxy, true))
        .matches(PackageIndex::hasSecret);
  }

  @Test
  void variablesBeatTheFileThatOneOfThemNames() throws IOException {
    Fixtures.write(
        temp,
        "pip.conf",
        "[install]\nindex-url = http://127.0.0.1/a\nextra-index-url = http://127.0.0.1/b\n");
    environment.put("PIP_CONFIG_FILE", Path.of("").toAbsolutePath().relativize(temp) + "/pip.conf");
    environment.put("PIP_INDEX_URL", "http://127.0.0.1/c");

    assertThat(new PipSettings(environment).index(null))
        .hasToString("http://127.0.0.1/c http://127.0.0.1/b");
  }
}
