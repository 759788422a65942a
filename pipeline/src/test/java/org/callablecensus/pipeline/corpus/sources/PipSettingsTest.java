package org.callablecensus.pipeline.corpus.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against the pip that is installed, which is only asked for its settings. */
class PipSettingsTest {
  @TempDir Path temp;

  @Test
  void theEnvironmentBeatsPipsFilesWhichBeatItsDefault() throws IOException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.startsWith("PIP_"));
    environment.put("PIP_CONFIG_FILE", "/dev/null");
    assertThat(PipSettings.index(environment).secret()).matches("https://.*/simple");

    Fixtures.write(
        temp,
        "pip.conf",
        "[global]\nindex-url = http://127.0.0.1/a\ncert = /ours.pem\n[install]\nindex_url = http://me:hunter2@127.0.0.1/b\n");
    environment.put("PIP_CONFIG_FILE", temp.resolve("pip.conf").toString());
    assertThat(PipSettings.index(environment))
        .isEqualTo(new PackageIndex("http://me:hunter2@127.0.0.1/b", "/ours.pem"))
        .hasToString("http://127.0.0.1/b");

    environment.put("PIP_INDEX_URL", "http://127.0.0.1/c");
    assertThat(PipSettings.index(environment)).hasToString("http://127.0.0.1/c");
  }
}
