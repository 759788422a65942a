package org.callablecensus.pipeline.corpus.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.callablecensus.pipeline.testing.Fixtures.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.testing.GitRepository;
import org.junit.jupiter.api.Test;

class FolderWalkTest extends ReaderTestBase {
  @Test
  void skipsWhatIsNotTheProjectsOwnCode() throws Exception {
    Path root = temp.resolve("app");
    for (String path :
        List.of(
            "a.py",
            "b.pyi",
            "c.txt",
            "folder.py/d.py",
            "venv/__init__.py",
            ".hg/hook.py",
            "web/node_modules/gyp/x.py",
            "env/pyvenv.cfg",
            "env/lib/x.py",
            "old/bin/activate_this.py",
            "conda/conda-meta/history",
            "conda/lib/x.py")) {
      write(root, path, "");
    }

    assertThat(paths(read(root)))
        .containsExactly("a.py", "b.pyi", "folder.py/d.py", "venv/__init__.py");
    assertThat(paths(read(root.resolve("env")))).containsExactly("lib/x.py");
  }

  @Test
  void followsALinkToTheSourceButNoneBelowIt() throws Exception {
    Path root = write(temp.resolve("real"), "a.py", "1");
    Path outside = write(temp.resolve("outside"), "b.py", "2");
    Files.createSymbolicLink(root.resolve("folder"), outside);
    Files.createSymbolicLink(root.resolve("file.py"), outside.resolve("b.py"));
    Files.createSymbolicLink(root.resolve("loop"), root);
    asOf = "2020-01-01";

    assertThat(describe(read(Files.createSymbolicLink(temp.resolve("link"), root))))
        .containsExactly("link 2020-01-01 a.py=1");
  }

  @Test
  void readsASingleFileAsOfToday() throws Exception {
    Path file = write(temp, "tool.py", "1").resolve("tool.py");

    assertThat(describe(read(file))).containsExactly("tool.py " + Days.today() + " tool.py=1");
  }

  @Test
  void doesNotWaitOnAPipe() throws Exception {
    Path root = write(temp.resolve("app"), "a.py", "1");
    new ProcessBuilder("mkfifo", root.resolve("pipe.py").toString()).start().waitFor();

    assertThat(describe(read(root)).get(0)).endsWith("a.py=1 pipe.py=<it is not a regular file>");
  }

  @Test
  void ignoresExactlyWhatGitIgnores() throws Exception {
    GitRepository repository = GitRepository.create(temp.resolve("app"));
    Path root = repository.path();
    repository.commit("2020-01-01T00:00:00Z", "build/tracked.py", "", "src/old_gen.py", "");
    write(root, ".gitignore", "\uFEFFbuild/\r\n*_gen.py\n!keep_gen.py\n/top.py\n!build/back.py\n");
    write(root, "src/.gitignore", "!mine_gen.py\n/local.py\n", ".git/info/exclude", "notes.py\n");
    for (String folder : List.of("", "src/", "src/deep/", "build/", "src/build/")) {
      for (String name :
          List.of("a", "x_gen", "keep_gen", "mine_gen", "top", "local", "notes", "back")) {
        write(root, folder + name + ".py", "");
      }
    }

    List<String> byGit =
        repository.git("ls-files", "-co", "--exclude-standard", "*.py").lines().sorted().toList();
    assertThat(paths(read(root))).isEqualTo(byGit).contains("build/tracked.py").hasSize(17);
    assertThat(paths(read(root.resolve("src"))))
        .isEqualTo(
            byGit.stream().filter(p -> p.startsWith("src/")).map(p -> p.substring(4)).toList());
    assertThat(paths(read(root.resolve("src/build")))).as("named on purpose").hasSize(8);
  }

  @Test
  void warnsOfASourceWithNoPython() throws Exception {
    Path docs = write(temp.resolve("docs"), "index.rst", "");

    assertThat(read(docs).warnings())
        .containsExactly(docs + ": it has no Python file that counts.");
  }
}
