package org.callablecensus.pipeline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A work tree made by git itself, so that JGit is tested against the real thing. */
public record GitRepository(Path path) {
  public static GitRepository create(Path path) throws Exception {
    GitRepository repository = new GitRepository(Files.createDirectories(path));
    repository.git("init", "--initial-branch=main");
    return repository;
  }

  /** Writes files and commits all changes at a time such as 2020-01-31T12:00:00Z. */
  public String commit(String time, String... pathsAndContents) throws Exception {
    Fixtures.write(path, pathsAndContents);
    git("add", "--all");
    gitAt(time, "commit", "--allow-empty", "--message=change");
    return git("rev-parse", "HEAD");
  }

  public String git(String... arguments) throws Exception {
    return gitAt("2020-01-01T00:00:00Z", arguments);
  }

  public String gitAt(String time, String... arguments) throws IOException, InterruptedException {
    ProcessBuilder git = new ProcessBuilder("git", "-c", "user.name=Test", "-c", "user.email=");
    git.command().addAll(List.of(arguments));
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.environment()
        .putAll(
            Map.of(
                "GIT_CONFIG_GLOBAL", "/dev/null",
                "GIT_CONFIG_NOSYSTEM", "1",
                "GIT_COMMITTER_DATE", time,
                "GIT_AUTHOR_DATE", "2001-01-01T00:00:00Z"));
    Process process = git.directory(path.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
