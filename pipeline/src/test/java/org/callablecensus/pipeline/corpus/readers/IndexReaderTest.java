package org.callablecensus.pipeline.corpus.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.callablecensus.pipeline.testing.LoopbackServer.reply;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.LoopbackServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IndexReaderTest extends ReaderTestBase {
  private final ArrayNode listed = new ObjectMapper().createArrayNode();
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private LoopbackServer index;

  @BeforeEach
  void startIndex() throws Exception {
    upload("my_app-1.0.zip", "2019-03-01");
    upload("my_app-2.0.zip", "2020-11-05");
    upload("my_app-2.0-cp39-cp39-win_amd64.whl", "2020-11-06");
    upload("my_app-2.0-py3-none-any.whl", "2021-01-07");
    upload("my_app-1.1-py2.py3-none-any.whl", "2021-01-08");
    upload("my_app-3.0rc1-py3-none-any.whl", "2021-02-01");
    upload("my_app-2.1-py3-none-any.whl", "2021-03-01").put("yanked", "broken");
    upload("my_app-4.0-py3.9.egg", "2021-04-01");
    index = new LoopbackServer(this::serve);
    indexUrl = "http://" + index.place() + "/simple";
  }

  @AfterEach
  void stopIndex() {
    index.close();
  }

  /** Lists a file whose one module holds the file's name. */
  private ObjectNode upload(String name, String day) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry entry = new ZipEntry("a.py");
      entry.setTimeLocal(LocalDateTime.of(2018, 7, 8, 12, 0));
      zip.putNextEntry(entry);
      zip.write(name.substring("my_app-".length()).getBytes(UTF_8));
    }
    served.put("/files/" + name, bytes.toByteArray());
    ObjectNode file = listed.addObject().put("filename", name).put("url", "../../files/" + name);
    file.putObject("hashes").put("sha256", DigestUtils.sha256Hex(bytes.toByteArray()));
    return file.put("upload-time", day + "T23:30:00.123456Z");
  }

  private void serve(HttpExchange exchange) throws IOException {
    served.put("/simple/my-app/", ("{\"files\": " + listed + "}").getBytes(UTF_8));
    byte[] body = served.get(exchange.getRequestURI().getPath());
    reply(exchange, body == null ? 404 : 200, body == null ? new byte[0] : body);
  }

  private String failure(String source) {
    return read(source).failures().get(0).message();
  }

  @Test
  void takesTheBestFileOfTheLatestOrdinaryRelease() {
    Corpus corpus = read("pypi:My.App");

    assertThat(describe(corpus)).containsExactly("my-app 2020-11-05 a.py=2.0-py3-none-any.whl");
    assertThat(only(corpus).snapshot().revision()).isEqualTo("2.0");
    assertThat(only(corpus).snapshot().dateIsGuess()).isFalse();
    assertThat(corpus.warnings()).isEmpty();
  }

  @Test
  void picksTheHighestVersionThatWasOutByEachDay() {
    asOf = "2020-11-04";
    assertThat(describe(read("pypi:my-app"))).containsExactly("my-app 2020-11-04 a.py=1.0.zip");
    asOf = "2018-01-01";
    assertThat(failure("pypi:my-app"))
        .endsWith("on or before 2018-01-01; its first release is from 2019-03-01.");
    asOf = null;
    history = new History(History.Period.YEAR, null, Days.parse("2021-12-31"));
    assertThat(read("pypi:my-app").listings())
        .map(one -> one.snapshot().asOf() + " " + one.snapshot().revision())
        .containsExactly("2019-12-31 1.0", "2020-12-31 2.0", "2021-12-31 2.0");
  }

  @Test
  void pinsFormASeriesAlsoInAManifest() throws IOException {
    Fixtures.write(
        temp,
        "corpus.toml",
        """
        [[repository]]
        url = "pypi:my-app==2.1"
        [[repository]]
        path = "pypi:MY_APP == 3rc1"
        """);
    Corpus corpus = read(temp);

    assertThat(corpus.listings())
        .map(one -> one.snapshot().revision())
        .containsExactly("3.0rc1", "2.1");
    assertThat(corpus.warnings()).singleElement().asString().endsWith("was yanked.");
    assertThat(read("pypi:my-app==1", "pypi:my_app==2").listings()).hasSize(2);
  }

  @Test
  void saysWhatTheIndexLacks() {
    assertThat(failure("pypi:other"))
        .isEqualTo("pypi:other: the index " + indexUrl + " has no such package.");
    assertThat(failure("pypi:my-app==4.0")).endsWith("its newest are 3.0rc1, 2.1, 2.0, 1.1, 1.0.");
    assertThatThrownBy(() -> read("pypi:my-app>=1"))
        .hasMessage("pypi:my-app>=1 is neither pypi:NAME nor pypi:NAME==VERSION.");
  }

  @Test
  void makesUpNoDate() {
    listed.forEach(file -> ((ObjectNode) file).remove("upload-time"));
    Corpus corpus = read("pypi:my-app");
    assertThat(only(corpus).snapshot().dateIsGuess()).isTrue();
    assertThat(corpus.warnings())
        .singleElement()
        .asString()
        .contains("its date, 2018-07-08, is a guess");

    asOf = "2021-01-01";
    assertThat(failure("pypi:my-app")).contains("the index does not say when 2.0 was released");
  }

  @Test
  void downloadsOnceAndChecksTheHashEachTime() throws IOException {
    String path = "/files/my_app-1.0.zip";
    List<String> first = describe(read("pypi:my-app==1.0"));
    assertThat(describe(read("pypi:my-app==1.0"))).isEqualTo(first);
    assertThat(index.paths).containsOnlyOnce(path);

    Path cached = Folders.list(temp.resolve("cache/releases")).get(0).resolve("my_app-1.0.zip");
    Files.writeString(cached, "damaged");
    assertThat(describe(read("pypi:my-app==1.0"))).isEqualTo(first);

    Files.delete(cached);
    served.put(path, served.get("/files/my_app-2.0.zip"));
    assertThat(failure("pypi:my-app==1.0"))
        .endsWith("its sha256 hash is not the one that the index gives.");
    assertThat(cached.getParent()).isEmptyDirectory();
  }

  @Test
  void anIndexsPasswordIsUsedAndNotShown() throws IOException {
    try (LoopbackServer closed =
        new LoopbackServer(LoopbackServer.guarded("me:hunter2@", this::serve))) {
      indexUrl = "http://me:hunter2%40@" + closed.place() + "/simple/";
      assertThat(only(read("pypi:my-app")).toString()).doesNotContain("hunter");
      assertThat(Sources.resolve(List.of("pypi:my-app"), null, null, indexUrl))
          .noneMatch(Source::isPortable);
      indexUrl = indexUrl.replace("hunter2", "hunter3");
      assertThat(failure("pypi:my-app")).contains("not authorized").doesNotContain("hunter");
    }
  }

  @Test
  void extraIndexesCountAsForPip() {
    String main = indexUrl;
    String empty = main + "/empty";
    served.put("/newer/my-app/", "<a href='/files/my_app-9.zip'>".getBytes(UTF_8));
    served.put("/files/my_app-9.zip", served.get("/files/my_app-1.0.zip"));
    served.put("/broken/my-app/", "{".getBytes(UTF_8));

    indexUrl = empty + " file:///none " + main;
    Corpus corpus = read("pypi:my-app");
    assertThat(only(corpus).snapshot().revision()).isEqualTo("2.0");
    assertThat(corpus.warnings()).singleElement().asString().contains("file:///none is left out");
    assertThat(failure("pypi:other")).contains("has no such package, nor has an extra one");

    indexUrl = main + " " + main.replace("simple", "newer");
    corpus = read("pypi:my-app");
    assertThat(only(corpus).snapshot().revision()).isEqualTo("9");
    assertThat(corpus.warnings()).anyMatch(warning -> warning.contains("whose releases all count"));

    indexUrl = main.replace("simple", "broken") + " " + main;
    assertThat(failure("pypi:my-app")).endsWith("is not a page of a package index.");
  }

  @Test
  void warnsWhereASeriesSwitchesBetweenSdistAndWheel() throws IOException {
    Path file = Files.write(temp.resolve("my-app.zip"), served.get("/files/my_app-1.0.zip"));
    assertThat(read(file, "pypi:my-app==1", "pypi:my-app==2", "pypi:my-app==1.1").warnings())
        .singleElement()
        .asString()
        .startsWith("my-app: it is an sdist at 2019-03-01 and a wheel at 2020-11-05, so");

    history = new History(History.Period.YEAR, null, Days.parse("2021-12-31"));
    assertThat(read("pypi:my-app").warnings())
        .singleElement()
        .asString()
        .contains("an sdist at 2019-12-31 and a wheel at 2020-12-31");
  }
}
