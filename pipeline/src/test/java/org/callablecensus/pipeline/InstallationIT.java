package org.callablecensus.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.testing.Fixtures;
import org.callablecensus.pipeline.testing.GitRepository;
import org.callablecensus.pipeline.testing.Installation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationIT {
  @TempDir Path temp;
  private Installation built;

  @BeforeEach
  void open() {
    built = new Installation(Installation.BUILT, temp);
  }

  @AfterEach
  void close() {
    built.close();
  }

  @Test
  void theArchiveRunsWhereverItIsUnpacked() throws Exception {
    Path archive = Path.of(System.getProperty("census.archive"));
    assumeTrue(System.getProperty("quick") == null, "a quick build makes no archive");
    Path home = Files.createDirectory(temp.resolve("my [tools]"));
    built.start("tar", "-xzf", archive, "--strip-components=1", "-C", home).succeed();
    Path link = Files.createSymbolicLink(temp.resolve("census"), Path.of("my [tools]/bin/census"));

    built.with("CENSUS_CDS", "off").start(link, "run", home.resolve("sample-corpus")).succeed();
    assertThat(Fixtures.query(temp.resolve("census-results"), "FROM callables")).isNotEmpty();
    assertThat(deadLinks(home)).isEmpty();
    String complete =
        ". \"$0\"; COMP_WORDS=(census run --ev); COMP_CWORD=2; COMP_LINE='census run --ev';"
            + " _complete_census 2>/dev/null; echo $COMPREPLY";
    assertThat(
            built.start("bash", "-c", complete, home.resolve("completion/census.bash")).succeed())
        .isEqualTo("--every\n");
  }

  private static List<String> deadLinks(Path home) throws IOException {
    List<Path> pages = new ArrayList<>(List.of(home.resolve("README.md")));
    Folders.list(home.resolve("docs")).stream()
        .filter(file -> Folders.name(file).endsWith(".md"))
        .forEach(pages::add);
    List<String> dead = new ArrayList<>();
    for (Path page : pages) {
      Matcher link = Pattern.compile("]\\(([\\w./-]+)[#)]").matcher(Files.readString(page));
      while (link.find()) {
        if (!Files.exists(page.resolveSibling(link.group(1)))) {
          dead.add(Folders.name(page) + ": " + link.group(1));
        }
      }
    }
    return dead;
  }

  @Test
  void clonesThroughTheUsersOwnSsh() throws Exception {
    GitRepository origin = GitRepository.create(temp.resolve("app"));
    origin.commit("2020-01-01T00:00:00Z", "a.py", Fixtures.module("a"));
    // Like a real login, it passes none of the environment on.
    Path ssh =
        Files.writeString(
            temp.resolve("ssh"),
            "#!/bin/sh\necho \"$1\" >host; env -i PATH=\"$PATH\" sh -c \"$2\"\n");
    assertThat(ssh.toFile().setExecutable(true)).isTrue();

    built.with("GIT_SSH", ssh.toString()).with("GIT_SSH_VARIANT", "simple");
    built.census("run", "git@localhost:" + origin.path(), "--no-reports").succeed();
    assertThat(temp.resolve("host")).hasContent("git@localhost");
    assertThat(Fixtures.query(temp.resolve("census-results"), "SELECT as_of FROM callables"))
        .containsExactly("2020-01-01");
  }

  @Test
  void commandsThatCountNothingLoadNeitherBeamNorDuckDb() throws Exception {
    built.with("CENSUS_JAVA_OPTS", "-verbose:class");

    for (String[] command :
        new String[][] {{"--help"}, {"run", "--help"}, {"spell", "() -> int"}}) {
      assertThat(built.census((Object[]) command).succeed())
          .contains("picocli.CommandLine")
          .doesNotContain("org.apache.beam", "org.duckdb");
    }
  }

  @Test
  void theRowsDoNotDependOnLocaleOrTimeZone() throws Exception {
    Fixtures.write(temp, "module.txt", Fixtures.module("İı"));
    // A script makes the names, so that this test does not depend on the locale itself.
    built
        .shell(
            """
            set -e
            mkdir -p 'Bücher/THIRD_PARTY' && cp module.txt 'Bücher/THIRD_PARTY/größe 日本.py'
            TZ=UTC touch -t 202106192330 Bücher/*/*.py && tar -czf LIB.tar.gz Bücher
            LC_ALL=C.UTF-8 TZ=UTC "$0" run Bücher LIB.tar.gz --no-cache --no-reports --out plain
            LC_ALL=C TZ=Pacific/Kiritimati "$0" run Bücher LIB.tar.gz --no-cache --out ascii
            LC_ALL=tr_TR.UTF-8 CENSUS_JAVA_OPTS='-Duser.language=tr -Duser.country=TR' \\
              "$0" run Bücher LIB.tar.gz --no-cache --runner DIRECT --out turkish
            """)
        .succeed();

    Path plain = temp.resolve("plain");
    assertThat(Fixtures.query(plain, "SELECT repository, path, is_vendored FROM files ORDER BY 1"))
        .containsExactly("Bücher,THIRD_PARTY/größe 日本.py,true", "LIB,THIRD_PARTY/größe 日本.py,true");
    assertThat(Fixtures.allRows(temp.resolve("ascii")))
        .isEqualTo(Fixtures.allRows(temp.resolve("turkish")))
        .isEqualTo(Fixtures.allRows(plain))
        .anyMatch(row -> row.contains("'as_of': 2021-06-19"));
  }

  /** These classes are loaded only by running a bundle, parsing a file and writing a page. */
  @Test
  void aPlainRunGoesThroughBeamAntlrAndParquetAvro() throws Exception {
    built.with("CENSUS_JAVA_OPTS", "-verbose:class");
    Path app = Fixtures.write(temp.resolve("app"), "a.py", Fixtures.module("a"));

    assertThat(built.census("run", app).succeed())
        .contains(
            "org.apache.beam.runners.direct.ParDoEvaluator ",
            "org.antlr.v4.runtime.Parser ",
            "org.apache.parquet.avro.AvroWriteSupport ",
            "org.apache.parquet.column.page.DictionaryPage ")
        .contains("org.apache.beam.sdk.Pipeline source: shared objects file")
        .doesNotContainIgnoringCase(".flink.");
  }
}
