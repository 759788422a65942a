package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same files count, with the same marks, on disk, at a revision and in an archive. */
class FileKindsTest extends ReaderTestBase {
  private List<List<String>> everyWay(GitRepository app) throws Exception {
    List<Corpus> ways = new ArrayList<>(List.of(read(app.path())));
    for (String name : List.of("app.tar.gz", "app.zip")) {
      app.git("archive", "--prefix=app-1/", "--output=" + temp.resolve(name), "HEAD");
      ways.add(read(temp.resolve(name)));
    }
    rev = "HEAD";
    ways.add(read(app.path()));
    assertThat(ways.get(0)).isEqualTo(ways.get(3));
    return ways.stream().map(FileKindsTest::marks).toList();
  }

  private static List<String> marks(Corpus corpus) {
    return only(corpus).files().stream()
        .map(
            file ->
                (file.path() + " " + file.vendored() + " " + file.generated())
                    .replace(" null null", ""))
        .toList();
  }

  @Test
  void findsEveryKindOfPythonFile() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    write(
        app.path(),
        "bin/tool",
        "#!/usr/bin/env python3\n",
        "bin/other",
        "#!/bin/sh\n",
        "bin/a.sh",
        "#!python");
    write(app.path(), "v1.0/.hook", "#!python", "README", "python", "empty", "");
    app.commit(
        "2020-01-01T00:00:00Z",
        "OLD.PY",
        "",
        "A.Pyi",
        "",
        "w.pyw",
        "",
        "n.IPYNB",
        "{}",
        "a.pyc",
        "");

    assertThat(everyWay(app))
        .containsOnly(List.of("A.Pyi", "OLD.PY", "bin/tool", "n.IPYNB", "v1.0/.hook", "w.pyw"));
    rev = null;
    assertThat(paths(read(app.path().resolve("bin/tool")))).containsExactly("tool");
  }

  @Test
  void honoursNestedAttributes() throws Exception {
    GitRepository app = GitRepository.create(temp.resolve("app"));
    for (String path : List.of("a.py", "deps/a.py", "deps/ours/a.py", "deps/b.py", "src/api.py")) {
      write(app.path(), path, "");
    }
    write(
        app.path(),
        ".gitattributes",
        "deps/** linguist-vendored\r\n/src/api.py linguist-generated=true\r\n");
    app.commit(
        "2020-01-01T00:00:00Z",
        "deps/.gitattributes",
        "ours/* -linguist-vendored\nb.py !linguist-vendored");

    assertThat(everyWay(app))
        .containsOnly(
            List.of(
                "a.py",
                "deps/a.py true null",
                "deps/b.py",
                "deps/ours/a.py false null",
                "src/api.py null true"));
    app.commit("2021-01-01T00:00:00Z", ".gitattributes", "/a.py linguist-vendored");
    rev = "HEAD~";
    assertThat(marks(read(app.path()))).contains("a.py");
    rev = null;
    app.git("checkout", "HEAD~");
    assertThat(marks(read(app.path().resolve("src")))).containsExactly("api.py null true");
    assertThat(marks(read(app.path().resolve("deps")))).as("named on purpose").contains("a.py");
  }

  @ParameterizedTest
  @ValueSource(strings = {"me@host:app", "pypi:app", "a [1] {b} *? #%20 'e\""})
  void aFolderMayHaveAnyName(String name) throws Exception {
    write(temp, name + "/a.py", "", "corpus.toml", "[[repository]]\npath = '''" + name + "'''\n");

    assertThat(paths(read(temp.resolve(name)))).containsExactly("a.py");
    assertThat(only(read(temp)).snapshot().repository()).isEqualTo(name);
  }
}
