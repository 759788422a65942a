package org.callablecensus.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.callablecensus.pipeline.corpus.sources.PackageIndex;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.callablecensus.pipeline.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of this test, ~ stands for a line end. */
class SampleCommandTest {
  @TempDir Path temp;
  private Charset charset = UTF_8;
  private String out;
  private String err;

  private int sample(String name, String text, String... options) throws IOException {
    Path list = Files.writeString(temp.resolve(name), text.replace('~', '\n'), charset);
    StringWriter stdout = new StringWriter();
    StringWriter stderr = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("sample", list.toString()), Stream.of(options))
            .toArray(String[]::new);
    int status = Main.execute(new PrintWriter(stdout), new PrintWriter(stderr), words);
    out = stdout.toString();
    err = stderr.toString();
    return status;
  }

  /** The manifest that was printed, as a run reads it. */
  private List<Source> sources() throws IOException {
    assertThat(out).as(err).isNotEmpty();
    Path manifest = Files.writeString(temp.resolve("corpus.toml"), out);
    return Sources.resolveWith(
        named -> PackageIndex.at("http://127.0.0.1/simple"),
        List.of(manifest.toString()),
        null,
        null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "download_count,project~3000000,\"a\"~20000,\"B_b\"~1000,\"c\"~",
        "\uFEFFsep=;\r~Project;Download Count\r~c;1.000\r~b-b;20.000\r~a;3.000.000\r~;\r~",
        "Packages~,,~,download_count,project~,\"3,000,000\",a~~,\"20,000\", b.b\u00A0~,900,c~,3020900,Total",
        "rank\tpackage\tdownloads~1\ta\t3,00E+06~2\tb-b\t20 000~rank\tpackage\tdownloads~3\tc\t1000.0",
        "{\"rows\": [{\"download_count\": 1, \"project\": \"c\"}, {\"download_count\": 30, \"project\": \"a\"},~{\"download_count\": 4, \"project\": \"b-b\"}]}"
      })
  void topTakesTheMostDownloadedHoweverTheRankingWasSaved(String text) throws IOException {
    sample("top.csv", text, "--top", "2");

    assertThat(sources()).map(Source::repository).containsExactly("a", "b-b");
    assertThat(Sources.description(sources()))
        .isEqualTo("The 2 most downloaded of the 3 packages in top.csv.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list.txt  | UTF-8        | b~~a  # a comment~c
          list.txt  | UTF-16       | b~a~c
          list.txt  | windows-1252 | # Zoë's~b~a~c
          list.txt  | UTF-8        | Package~b~pypi:a~A~c
          list.csv  | UTF-8        | project~"b"~"a"~"c"
          list.csv  | UTF-8        | b;1,000~a;2,000~c;3,000
          list.json | UTF-8        | ["b", "a", "c"]
          """)
  void topTakesTheFirstOfAListWithoutDownloads(String name, String encoding, String text)
      throws IOException {
    charset = Charset.forName(encoding);
    sample(name, text, "--top", "2");

    assertThat(sources()).map(Source::repository).containsExactly("b", "a");
    assertThat(out).startsWith("description = \"The first 2 of the 3 packages in " + name);
  }

  @Test
  void readsRequirementsAsPipWritesThem() throws IOException {
    Fixtures.write(temp, "base.txt", "six\n-r requirements.txt\n");
    sample(
        "requirements.txt",
        """
        --index-url https://me:hunter2@example.org/simple
        -r base.txt
        -e .
        attrs[tests] == 23.1.0 ; python_version >= "3.8" \\
            --hash=sha256:00 \\
            --hash=sha256:11
            # via nothing
        click>=8,<9
        lib @ git+https://me:hunter2@example.org/team/lib.git@v1#egg=lib
        git@example.org:team/six.git
        """);

    assertThat(out.lines().filter(line -> line.matches("(url|rev|name) = .*")))
        .containsExactly(
            "url = \"pypi:six\"",
            "url = \"pypi:attrs==23.1.0\"",
            "url = \"pypi:click\"",
            "url = \"https://example.org/team/lib.git\"",
            "rev = \"v1\"",
            "url = \"git@example.org:team/six.git\"",
            "name = \"example.org/team/six\"");
    assertThat(Sources.description(sources()))
        .startsWith(
            "All 5 projects in requirements.txt. The list gives a range of versions for one package");
    assertThat(err)
        .contains(
            "line 1: pip's option --index-url",
            "line 3: a local project",
            "line 9: the URL's password")
        .doesNotContain("hunter2");
  }

  /** The expected names have the lowest results of: printf 7:NAME | sha256sum */
  @Test
  void aSeedDrawsTheSameProjectsInAnyOrderOfTheList() throws IOException {
    for (String list : List.of("a~b~c~d~e~f~g~h", "H~G~F~E~D~C~B~A")) {
      sample("list.txt", list, "--random", "3", "--seed", "7");
      assertThat(sources()).map(Source::repository).containsExactlyInAnyOrder("c", "e", "a");
    }
    assertThat(out)
        .contains("A random sample of 3 of the 8 packages in list.txt, drawn with seed 7.");
  }

  @Test
  void aListThatIsTooShortIsNotDescribedAsLonger() throws IOException {
    sample(
        "top.json",
        "{\"last_update\": \"2025-12-01 07:00:00\", \"rows\": [\"a\", \"b\"]}",
        "--top",
        "5");

    assertThat(Sources.description(sources()))
        .isEqualTo("All 2 packages in top.json (updated 2025-12-01).");
    assertThat(err).contains("5 were asked for");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          l.txt  | a~~b c                              | --top=1    | line 3: 'b c' is not a package
          l.txt  | a~b;c                               | --top=1    | line 2: 'b;c' is not a package
          l.txt  | a~example.org/team/app              | --top=1    | line 2: 'example.org/team/app' is not
          l.txt  | a~https://example.org/a-1.tar.gz    | --top=1    | line 2: 'https://example.org/a-1.tar.gz' is an archive
          l.txt  | a~-r gone.txt                       | --top=1    | line 2: there is no file
          l.csv  | Top~project,downloads~a,1~b,many    | --top=1    | line 4: --top needs the downloads of b
          l.csv  | downloads,project~#N/A,a~1,b~2,c    | --top=1    | line 2: --top needs the downloads of a
          l.csv  | project,note~a,"x~y"~,2             | --top=1    | line 4: this row has nothing under 'project'
          l.csv  | downloads,project~1,000,a           | --top=1    | line 2: this row has more cells
          l.csv  | project,downloads~a,1~"b,2~c,3      | --top=1    | line 3: a quotation mark
          l.csv  | a,b                                 | --top=1    | line 1: it is not clear which cell
          l.json | {"rows": [~{"project": "a"},~{}]}   | --top=1    | line 3: this row needs a "project"
          l.json | {"rows": [~{"project": "a"}~        | --top=1    | line 3: this is not valid JSON
          l.json | {}                                  | --top=1    | line 1: the JSON needs an array "rows"
          l.txt  | ~# nothing                          | --top=1    | names no package
          l.txt  | a                                   | --top=0    | --top must be at least 1
          l.txt  | a                                   | --random=1 | --random needs a --seed
          l.txt  | a                                   | --seed=1   | --seed needs --random
          """)
  void namesAMistakeAndPrintsNoManifest(String name, String text, String option, String message)
      throws IOException {
    assertThat(sample(name, text, option)).isEqualTo(2);
    assertThat(err).contains(message);
    assertThat(out).isEmpty();
  }
}
