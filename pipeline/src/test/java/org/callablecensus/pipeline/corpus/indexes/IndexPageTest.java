package org.callablecensus.pipeline.corpus.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.callablecensus.pipeline.corpus.packaging.PackageVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexPageTest {
  private static final URI ADDRESS = URI.create("http://127.0.0.1/simple/my-app/");
  private static final String JSON =
      """
      {"meta": {"api-version": "1.4"}, "files": [
        {"filename": "My.App-1.0+cpu.tar.gz", "url": "/f/My.App-1.0%2Bcpu.tar.gz?a&b", "yanked": true,
         "hashes": {"sha256": "ab"}, "upload-time": "2020-01-02T03:04:05Z", "requires-python": null},
        {"filename": "my_app_extra-1.0-py3-none-any.whl", "url": "x", "hashes": {}}]}
      """;
  private static final String HTML =
      """
      <!DOCTYPE html><body><a href="..">up</a>
      <A data-requires-python=">=3" HREF='/f/My.App-1.0%2Bcpu.tar.gz?a&amp;b#sha256=ab' data-yanked
         data-upload-time="2020-01-02T03:04:05">My.App-1.0+cpu.tar.gz</A>
      """;

  @Test
  void readsJsonAndHtmlAlike() throws IOException {
    IndexFile file =
        new IndexFile(
            "My.App-1.0+cpu.tar.gz",
            PackageVersion.of("1.0+cpu"),
            URI.create("http://127.0.0.1/f/My.App-1.0%2Bcpu.tar.gz?a&b"),
            Map.of("sha256", "ab"),
            Instant.parse("2020-01-02T03:04:05Z"),
            true);

    assertThat(IndexPage.parse(JSON, "my-app", ADDRESS)).containsExactly(file);
    assertThat(IndexPage.parse(HTML, "my-app", ADDRESS)).containsExactly(file);
    assertThatThrownBy(() -> IndexPage.parse(JSON.replace("1.4", "2.0"), "my-app", ADDRESS))
        .hasMessageEndingWith("is not in version 1 of the simple API");
  }

  @Test
  void prefersAPureWheelThenOneForLinuxThenAnSdist() {
    List<String> bestLast =
        List.of(
            "a-1.zip",
            "a-1.tar.gz",
            "a-1-cp313-cp313-win32.whl",
            "a-1-cp39-cp39-manylinux1_x86_64.whl",
            "a-1-cp312-cp312-manylinux1_x86_64.whl",
            "a-1-py2-none-any.whl",
            "a-1-py2.py3-none-any.whl");

    assertThat(
            bestLast.stream()
                .sorted()
                .map(
                    name ->
                        new IndexFile(name, PackageVersion.of("1"), ADDRESS, Map.of(), null, false))
                .sorted(IndexFile.BEST_LAST))
        .map(IndexFile::name)
        .isEqualTo(bestLast);
  }

  @Test
  void aMutantIsReadOrRefusedByName() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    String[] pieces = "\" ' { } [ ] , : null 1 {} [] \\ / ../ # = % - <a > \0 é".split(" ", -1);
    int read = 0;
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 5_000); run++) {
      StringBuilder page = new StringBuilder(random.nextBoolean() ? JSON : HTML);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(page.length());
        page.replace(at, at + random.nextInt(8), pieces[random.nextInt(pieces.length)]);
      }
      try {
        for (IndexFile file : IndexPage.parse(page.toString(), "my-app", ADDRESS)) {
          assertThat(file.name()).as("it names a file in the cache").matches("(?i)my[\\w.+!-]+");
          read++;
        }
      } catch (IOException e) {
        assertThat(e).hasMessageStartingWith(ADDRESS + " is ");
      }
    }
    assertThat(read).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <base href="/f/"><a href="my_app-1&#43;x.zip"> | /f/my_app-1+x.zip
          Links: <a href=my%5Fapp-1.zip#egg=a&amp;md5=0> | /simple/my-app/my%5Fapp-1.zip
          <!-- <a href="my_app-2.zip"> --><a title="a>b" href=" ../../../my_app-1.zip "> | /my_app-1.zip
          <a href="//127.0.0.1/é [1]/100%/my_app-1.zip?a={"> | /%C3%A9%20%5B1%5D/100%25/my_app-1.zip?a=%7B
          """)
  void followsLinksAsABrowserDoes(String page, String path) throws IOException {
    assertThat(IndexPage.parse(page, "my-app", ADDRESS))
        .map(file -> file.url().toString())
        .containsExactly("http://127.0.0.1" + path);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'project-status': {'status': 'quarantined', 'reason': 'malware'}, 'files': []}",
        "<meta name='pypi:project-status' content='quarantined'><meta name='pypi:project-status-reason' content='malware'>"
      })
  void namesAQuarantine(String page) {
    assertThatThrownBy(() -> IndexPage.parse(page.replace('\'', '"'), "my-app", ADDRESS))
        .hasMessage("the index has quarantined it as unsafe: malware");
  }
}
