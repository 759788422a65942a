package org.callablecensus.pipeline.corpus.git;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.corpus.downloads.BoundedFolder;
import org.callablecensus.pipeline.corpus.downloads.ExternalProgram;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.corpus.sources.Login;

/**
 * Brings a bare clone up to date with the system's git, so that the user's credential helpers,
 * proxies and rewritten URLs apply. It never prompts, and no password is on its command line.
 *
 * @param environment variables to set for git, beside those of this process
 */
record GitFetch(Duration idleLimit, Map<String, String> environment) {
  /** Where a clone keeps the commit at the remote's HEAD. */
  static final String REMOTE_HEAD = "refs/remote/HEAD";

  private static final int MAX_PACKS = 50;

  private static final List<String> SETTINGS =
      List.of(
          "core.hooksPath=/dev/null",
          "core.fsmonitor=false",
          "protocol.ext.allow=never",
          "credential.interactive=false",
          "fetch.unpackLimit=1", // A pack shows progress, and is quicker to read.
          "gc.autoDetach=false",
          "gc.auto=0",
          "maintenance.auto=false");

  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "GIT_TERMINAL_PROMPT", "0",
          "GIT_ASKPASS", "",
          "GCM_INTERACTIVE", "never",
          "SSH_ASKPASS", "false", // Whichever ssh the user has set up gets "no" for an answer.
          "SSH_ASKPASS_REQUIRE", "force",
          "GIT_NO_LAZY_FETCH", "1",
          "LANGUAGE", "en");

  /**
   * The variables by which a git hook or alias that runs the census would point git at its own
   * repository.
   */
  private static final Pattern OF_ANOTHER_REPOSITORY =
      Pattern.compile(
          "GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|NAMESPACE|SHALLOW_FILE"
              + "|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|GRAFT_FILE)");

  private static final String HELPER =
      "!f() { test \"$1\" != get || printf 'username=%s\\npassword=%s\\n'"
          + " \"$CENSUS_GIT_USER\" \"$CENSUS_GIT_PASSWORD\"; }; f";

  private static final Pattern HTTP_ORIGIN = Pattern.compile("(?i)https?://[^/]*");

  /** Fetches the branches, the tags and HEAD, which as a pattern may match nothing. */
  void update(Path clone, GitUrl url) throws IOException {
    fetch(
        clone,
        url,
        "+refs/heads/*:refs/heads/*",
        "+refs/tags/*:refs/tags/*",
        "+HEAD*:" + REMOTE_HEAD + "*");
  }

  void fetch(Path clone, GitUrl url, String... refspecs) throws IOException {
    String address = url.address();
    if (url.hasQuery()) {
      throw new IOException("its URL has a ?query, which git cannot use");
    } else if (address.matches("(?s)([a-z+]+://)?([^/]*@)?-.*")) {
      throw new IOException("ssh would take its user or host for an option");
    }
    ProcessBuilder git = git(clone);
    Login login = Login.in(url.secret());
    Matcher origin = HTTP_ORIGIN.matcher(address);
    if (login != null && origin.lookingAt()) {
      addCredentialHelper(git, login, origin.group());
    }
    git.command()
        .addAll(
            List.of(
                "fetch",
                "--progress",
                "--prune",
                "--update-shallow",
                "--update-head-ok",
                "--no-recurse-submodules",
                "--",
                address));
    git.command().addAll(List.of(refspecs));
    ExternalProgram.Outcome outcome =
        ExternalProgram.run(git, idleLimit, () -> BoundedFolder.sizeOf(clone));
    if (!outcome.succeeded()) {
      throw new IOException(GitFailureMessage.reason(outcome.output(), address));
    }
    repackIfScattered(clone);
  }

  /**
   * Gives git the login through a credential helper for this host alone, so that a redirect cannot
   * leak it.
   */
  private static void addCredentialHelper(ProcessBuilder git, Login login, String origin)
      throws IOException {
    String password = requireNonNullElse(login.password(), "");
    if ((login.user() + password).chars().anyMatch(Character::isISOControl)) {
      throw new IOException("its credentials hold a control character");
    }
    git.environment().put("CENSUS_GIT_USER", login.user());
    git.environment().put("CENSUS_GIT_PASSWORD", password);
    String section = "credential." + origin;
    // A name without a password is either an account that the user's own helpers know, or a token.
    git.command()
        .addAll(
            login.password() == null
                ? List.of("--config-env=" + section + ".username=CENSUS_GIT_USER")
                : List.of("-c", section + ".helper="));
    git.command().addAll(List.of("-c", section + ".helper=" + HELPER));
  }

  /** Each update adds a pack. If joining them fails, the clone is as good as it was. */
  private void repackIfScattered(Path clone) throws IOException {
    List<Path> files = Folders.list(clone.resolve("objects/pack"));
    if (files.stream().filter(file -> file.toString().endsWith(".pack")).count() > MAX_PACKS) {
      ProcessBuilder git = git(clone);
      git.command().addAll(List.of("repack", "-a", "-d", "-q"));
      ExternalProgram.run(git, Duration.ofHours(1), () -> 0);
    }
  }

  private ProcessBuilder git(Path clone) {
    ProcessBuilder git = new ProcessBuilder("git", "--git-dir=" + clone);
    SETTINGS.forEach(setting -> git.command().addAll(List.of("-c", setting)));
    git.environment().putAll(environment);
    git.environment().keySet().removeIf(OF_ANOTHER_REPOSITORY.asMatchPredicate());
    git.environment().putAll(ENVIRONMENT);
    return git;
  }
}
